#include "simulator/ibm1410/processor/error_stops.hpp"

#include <vector>

#include "common/characters/charset.hpp"
#include "common/ibm1410/instruction.hpp"
#include "simulator/processor/stop.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::Cause;
using simulator::stop_machine;

std::string_view subject_of(Phase phase) {
    switch (phase) {
    case Phase::instruction: return "the instruction";
    case Phase::a: return "the A field";
    case Phase::transfer: return "the input area";
    default: return "the B field";
    }
}

/// As in "1, 6 or 11".
std::string lengths_text(const Operation& operation) {
    std::vector<int> lengths;
    for (int count = 1; count <= length::longest; ++count) {
        if (operation.suits_length(count)) lengths.push_back(count);
    }
    const int last = lengths.back();
    lengths.pop_back();
    return lengths.empty() ? std::to_string(last) : fmt::format("{} or {}", fmt::join(lengths, ", "), last);
}

[[noreturn]] void stop_at_bad_length(const Operation& operation, int count) {
    const bool is_too_long = count > length::longest || operation.lengths >> count == 0;
    stop_machine(
        Cause::invalid_length,
        fmt::format(
            "the instruction has {} character{}, but '{}' ({}) takes {}; {}", count, count == 1 ? "" : "s",
            glyph(op_character(operation.op)), operation.name, lengths_text(operation),
            is_too_long ? "a word mark must follow every instruction" : "it ends at the next word mark"));
}

void check_address_field(char which, std::span<const Cell> cells) {
    AddressField field;
    for (std::size_t at = 0; at < field.size(); ++at) field[at] = cells[at].character();
    if (read_address(field)) return;
    std::string fault = "only its hundreds and tens may have zones";
    for (const Character each : field) {
        if (!has_digit(each))
            fault =
                each == blank ? "a blank is not a digit" : fmt::format("'{}' is not a digit", glyph(each));
    }
    stop_machine(Cause::invalid_address,
                 fmt::format("the {} address is '{}', and {}", which, to_text(field), fault));
}

}  // namespace

void stop_beyond_storage(const Storage& storage, Phase phase, Address address) {
    stop_machine(Cause::beyond_storage, fmt::format("{} is at {}, and storage ends at {}", subject_of(phase),
                                                    address_text(address), address_text(storage.top())));
}

void stop_off_the_end(const Storage& storage, Phase phase, Address first, Heading direction) {
    const bool goes_left = direction == Heading::left;
    stop_machine(
        Cause::wrap_around,
        fmt::format("{} at {} runs off the {} of storage, past {}", subject_of(phase), address_text(first),
                    goes_left ? "bottom" : "top", address_text(goes_left ? Address(0) : storage.top())));
}

void stop_at_bad_instruction(const Storage& storage, Address address) {
    if (!storage.holds(address)) stop_beyond_storage(storage, Phase::instruction, address);
    const Character op_code = storage[address].character();
    if (!storage[address].word_mark())
        stop_machine(Cause::no_word_mark, fmt::format("the op code '{}' has no word mark", glyph(op_code)));
    const Operation* found = find_operation(op_code);
    if (found == nullptr)
        stop_machine(Cause::invalid_op,
                     fmt::format("'{}' is not an operation code of the 1410", glyph(op_code)));

    const auto cells = instruction_cells(storage.from(address));
    const Instruction shape{.op = found->op, .length = static_cast<int>(cells.size())};
    if (storage.holds(address + shape.length)) {
        if (!found->suits_length(shape.length)) stop_at_bad_length(*found, shape.length);
        if (shape.has_a()) check_address_field('A', cells.subspan(1));
        if (shape.has_b()) check_address_field('B', cells.subspan(shape.b_offset()));
    }
    stop_machine(Cause::wrap_around,
                 "no word mark follows the instruction, so it runs off the top of storage");
}

void stop_at_bad_d_character(Character d, std::string_view choices) {
    stop_machine(Cause::invalid_d, fmt::format("'{}' is not a d-character of this operation, which takes {}",
                                               glyph(d), choices));
}

}  // namespace ispra::ibm1410
