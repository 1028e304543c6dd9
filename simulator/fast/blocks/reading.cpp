// The translator's side of the I-phase: what it may rely on, what it must guard, and what it reads each time.

#include "common/machine/instruction.hpp"
#include "simulator/fast/blocks/translator.hpp"

namespace ispra::simulator::fast {
namespace {

/// An instruction with more unsteady cells than this is not worth translating.
constexpr int most_guards = 4;

/// The bits that tell, of the cell after an instruction, that the instruction ends there.
Bits ending_bits(const Instruction& instruction, Cell following) {
    if (following.word_mark()) return Cell::word_mark_bit;
    return instruction.length == 4 ? Cell::character_bits : 0;  // a blank after a branch's address
}

}  // namespace

/// An address that is none at present, such as a device's name, is guarded instead.
bool Translator::is_live_address(Address first) const {
    if (is_index_register(first)) return false;  // its number would take no notice of a tag
    const Bits unsteady = claims_.unsteady(first) | claims_.unsteady(first + 1) | claims_.unsteady(first + 2);
    const int limit = cache_.context.reads_any_address ? not_an_address : cache_.context.address_limit;
    return (unsteady & Cell::character_bits) != 0 && address_in_instruction(cpu_.storage.at(first)) < limit;
}

Translator::LiveParts Translator::live_parts(const Instruction& instruction) const {
    const Address at = instruction.address;
    const int length = instruction.length;
    const Rules* rules = cache_.context.rules;
    const bool takes_any_d = (instruction.op == Op::branch || instruction.op == Op::branch_bit_equal) &&
                             length == 8 && (rules == nullptr || !rules->concern(instruction.op));
    return {.a = length >= 4 && is_live_address(at + 1),
            .b = length >= 7 && is_live_address(at + 4),
            .d = takes_any_d && (claims_.unsteady(at + 7) & Cell::character_bits) != 0};
}

/// Relies on the bits that are steady, and adds a test for those that are not, such as a program switch.
bool Translator::guard(const Instruction& instruction, LiveParts live) {
    const auto needed = [&](int place) -> Bits {
        if (place == instruction.length)
            return ending_bits(instruction, cpu_.storage[instruction.address + place]);
        const bool is_live = (live.a && place >= 1 && place <= 3) || (live.b && place >= 4 && place <= 6) ||
                             (live.d && place == 7);
        return is_live ? Cell::word_mark_bit : whole_cell;
    };
    int guards = 0;
    for (int place = 0; place <= instruction.length; ++place)
        guards += (needed(place) & claims_.unsteady(instruction.address + place)) != 0 ? 1 : 0;
    if (guards > most_guards) return false;

    for (int place = 0; place <= instruction.length; ++place) {
        const Address at = instruction.address + place;
        const Bits unsteady = needed(place) & claims_.unsteady(at);
        cache_.rely_on(block_, at, needed(place) ^ unsteady);
        if (unsteady == 0) continue;
        Exit& exit = block_.exits.emplace_back(exit_to(next_, constants_));
        if (block_.sites.empty()) exit.link = &block_.alternative;
        append({.kind = Step::Kind::test,
                .subject = bits_of(cpu_.storage[at]),
                .mask = unsteady,
                .wanted = static_cast<Bits>(cpu_.storage[at].bits() & unsteady),
                .exit = &exit});
    }
    return true;
}

Loaded Translator::read_address(Address first, bool is_live, Address now) {
    const Cell* text = cpu_.storage.at(first);
    if (is_live) return {{.number = &cache_.number(first), .text = text}, now};
    const int value = address_as_fetched(text);
    if (value < address_space || value >= not_an_address) return {{.base = now.value()}, now};
    const Address index = index_register(static_cast<Index>(value >> tag_shift)) - 2;
    return {{.number = &cache_.number(index),
             .base = value % (1 << tag_shift),
             .text = text,
             .indexing = indexing_time},
            now};
}

/// The value that the instruction before has left.
Loaded Translator::left_in(const Address& address_register, std::optional<Address> constant) const {
    if (constant) return {{.base = constant->value()}, *constant};
    return {{.number = &address_register}, address_register};
}

Reading Translator::read(const Fetched& fetched, LiveParts live) {
    const Instruction& instruction = fetched.instruction;
    const Registers& loaded = fetched.registers;
    const int length = instruction.length;
    const Loaded earlier_a = left_in(cpu_.registers.a, constants_.a);
    Reading reading{instruction, earlier_a, left_in(cpu_.registers.b, constants_.b), false,
                    constants_.a_register};
    if (instruction.op == Op::store_a_address) reading.b = earlier_a;
    if (length == 1) return reading;

    reading.a =
        length >= 4 ? read_address(instruction.address + 1, live.a, loaded.a) : left_in(loaded.a, loaded.a);
    if (length >= 5) {
        reading.b = length >= 7 ? read_address(instruction.address + 4, live.b, loaded.b)
                                : left_in(loaded.b, loaded.b);
    } else if (!keeps_b_address(instruction.op)) {
        reading.b = reading.a;
        reading.b.indexing = {};
        reading.b_is_a = true;
    }
    const bool ends_live = (length == 4 && live.a) || (length == 7 && live.b) || live.d;
    reading.a_register = ends_live ? std::nullopt : std::optional(loaded.a_register);
    return reading;
}

}  // namespace ispra::simulator::fast
