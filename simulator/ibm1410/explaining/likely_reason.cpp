#include "simulator/ibm1410/explaining/likely_reason.hpp"

#include "common/text/strings.hpp"
#include "simulator/ibm1410/explaining/loading.hpp"
#include "simulator/machine/stray_control.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::Outcome;
using simulator::SourceMap;

bool has_read_a_record(const Machine& machine) {
    const simulator::Devices& devices = machine.devices();
    return devices.reader.cards_read() > 0 || devices.more_tapes.at(0).time().count() > 0;
}

bool is_bad_instruction(Cause cause) {
    return cause >= Cause::no_word_mark && cause <= Cause::invalid_length;
}

/// A branch leaves its target in A, and the address of what follows it in B.
bool has_just_branched(const Processor& cpu, const Stop& stop) {
    const bool found_nothing = is_bad_instruction(stop.cause) || !cpu.storage.holds(stop.instruction);
    return found_nothing && cpu.registers.a == stop.instruction && cpu.counts.instructions > 0;
}

/// A program can branch into low storage by mistake, long after its loader has gone.
bool is_in_loader(const Machine& machine, const Stop& stop, const SourceMap& source) {
    const Processor& cpu = machine.cpu;
    const bool sent_by_program = has_just_branched(cpu, stop) && !is_loaders_place(cpu.registers.b);
    return is_loaders_place(stop.instruction) && has_read_a_record(machine) && !sent_by_program &&
           source.lines_at(stop.instruction).empty();
}

std::optional<Instruction> instruction_at(Address address, const Storage& storage) {
    return decode(instruction_cells(storage.from(address)));
}

std::string last_card(const Machine& machine) { return printable(machine.devices().reader.place().text()); }

std::string not_a_loader(const Machine& machine) {
    if (machine.devices().reader.cards_read() == 0) return "the tape does not start with a loader";
    return last_card(machine) + " is not a loader's first card; the program goes before its data";
}

std::string damaged_loading(const Machine& machine) {
    if (machine.devices().reader.cards_read() == 0) return "a record of the tape is damaged or missing";
    return fmt::format("the card at {}, or one before it, is damaged, missing or out of order",
                       last_card(machine));
}

std::string lack_of_cards(const Machine& machine, const Stop& stop, const SourceMap& source) {
    const int channel = machine.refusing_unit().value_or(Unit{Unit::Kind::reader}).channel;
    if (has_failed_to_load(machine, stop)) return "there is no deck, or it is empty";
    if (machine.devices(channel).reader.cards_read() == 0) {
        return stop.instruction == Address(1) && is_in_loader(machine, stop, source)
                   ? "the tape is a copy of a deck, whose loader looks for the rest in the card reader"
                   : "the program wants data cards, and has been given none";
    }
    if (is_in_loader(machine, stop, source)) return "the deck ends before its last load card";
    return fmt::format("the program wants more data cards, or does not test for the end of them with BEF{}",
                       channel);
}

std::string wrong_turning(const Processor& cpu, const Stop& stop, const SourceMap& source) {
    const std::string branch = "the branch that ends at " + source.describe(cpu.registers.b - 1);
    if (stop.instruction == Address(0)) {
        return is_loaders_place(cpu.registers.b)
                   ? "the END statement names no address to start at; give it the first instruction's label, "
                     "as in END START"
                   : branch + " went to 00000; a subroutine's exit needs an SBR to fill it in";
    }
    if (const SymbolMap::Line* data = data_at(stop.instruction, source))
        return fmt::format("{} went to {}, which is data", branch, title_of(*data, source));
    return branch + " went to an address with no instruction";
}

/// The source has an instruction here, which storage no longer holds as it was written.
std::string spoilt_instruction(const SymbolMap::Line& line, const Storage& storage, const Stop& stop,
                               const SourceMap& source) {
    if (stop.cause == Cause::no_word_mark)
        return "the instruction has a missing word mark: a CW, a CS, a move or a load has cleared it";
    const auto length = std::ssize(instruction_cells(storage.from(line.first)));
    if (length > line.length) {
        return fmt::format("a missing word mark at {}, where the instruction should end",
                           source.describe(line.first + line.length));
    }
    if (length < line.length) {
        return fmt::format("a stray word mark at {} cuts the instruction short",
                           source.number(line.first + static_cast<int>(length)));
    }
    if (stop.cause == Cause::invalid_address)
        return "something other than an address has been stored into the instruction";
    return is_bad_instruction(stop.cause) ? "something has been stored over the instruction" : "";
}

std::string overrun(const Storage& storage, const Stop& stop, const SourceMap& source) {
    const SymbolMap::Line* data = data_at(stop.instruction, source);
    const auto before = source.lines_at(stop.instruction - 1);
    const std::string what = data != nullptr ? title_of(*data, source) : "empty storage";
    if (before.empty() || before.back()->kind != SymbolMap::Kind::instruction) {
        return stop.cause == Cause::no_word_mark
                   ? "a missing word mark, or the program has run past its end"
                   : "the program has run on into data; a branch or halt may be missing before this";
    }
    const SymbolMap::Line& last = *before.back();
    if (storage[last.first].character() == op_character(Op::halt))
        return fmt::format("START was pressed at the halt on line {}, and what follows it is {}", last.number,
                           what);
    return fmt::format("the program has run on into {}; put a halt (H) or a branch after line {}", what,
                       last.number);
}

std::string stray_index(const Instruction& instruction, const Storage& storage) {
    for (const IndexedAddress operand : {instruction.a, instruction.b}) {
        if (operand.index == 0) continue;
        const int amount = storage.index_value(operand.index);
        if (storage.holds(five_digits(operand.address + amount))) continue;
        return fmt::format("index register {} holds {}, and that is added to {}", operand.index, amount,
                           address_text(operand.address));
    }
    return {};
}

std::string_view missing_end(const Instruction& instruction, const Registers& registers) {
    using enum MoveControl::End;
    if (instruction.has_x()) return "no group mark with a word mark ends the area";
    if (instruction.op == Op::divide) return "a missing word mark on the divisor, or a dividend with no sign";
    if (instruction.op == Op::table_lookup) return "no entry matches, and no short entry ends the table";
    switch (instruction.op == Op::move ? MoveControl{registers.d}.end() : left_either_mark) {
    case right_either_mark: return "no word mark follows either field";
    case right_record_mark: return "no record mark ends the A field";
    case right_group_mark: return "no group mark with a word mark ends the A field";
    case right_record_or_group_mark:
        return "no record mark, or group mark with a word mark, ends the A field";
    default: return "a missing word mark on the high-order position of the field, or an address left as 0";
    }
}

std::string error_in_program(const Machine& machine, const Stop& stop, const SourceMap& source) {
    const Processor& cpu = machine.cpu;
    // Where overlays share the place, there is no telling which of them should be in storage.
    const auto lines = source.lines_at(stop.instruction);
    const SymbolMap::Line* line = lines.size() == 1 ? lines.front() : nullptr;
    if (line != nullptr && line->kind == SymbolMap::Kind::instruction && line->first == stop.instruction) {
        if (std::string reason = spoilt_instruction(*line, cpu.storage, stop, source); !reason.empty())
            return reason;
    } else if (has_just_branched(cpu, stop)) {
        return wrong_turning(cpu, stop, source);
    } else if (stop.cause == Cause::no_word_mark || stop.cause == Cause::invalid_op ||
               data_at(stop.instruction, source) != nullptr) {
        return overrun(cpu.storage, stop, source);
    }
    const auto instruction = instruction_at(stop.instruction, cpu.storage);
    if (!instruction) return {};
    if (stop.cause == Cause::wrap_around) return std::string(missing_end(*instruction, cpu.registers));
    if (stop.cause != Cause::beyond_storage) return {};
    if (instruction->length == length::chained)
        return "the instruction is chained to one that left no address in the register";
    return stray_index(*instruction, cpu.storage);
}

}  // namespace

bool has_failed_to_load(const Machine& machine, const Stop& stop) {
    return outcome(stop.cause) == Outcome::waiting && machine.cpu.counts.instructions == 0 &&
           !instruction_at(stop.instruction, machine.cpu.storage);
}

bool has_loaded_no_program(const Machine& machine, const Stop& stop) {
    return outcome(stop.cause) == Outcome::error && machine.cpu.counts.instructions == 0 &&
           has_read_a_record(machine);
}

bool had_false_start(const Machine& machine, const Stop& stop) {
    return is_bad_instruction(stop.cause) && machine.cpu.counts.instructions == 0 &&
           !has_read_a_record(machine);
}

bool needs_more_storage(const Machine& machine, const Stop& stop) {
    const Processor& cpu = machine.cpu;
    if (stop.cause != Cause::beyond_storage) return false;
    const auto instruction = instruction_at(stop.instruction, cpu.storage);
    const Instruction written = instruction.value_or(Instruction{.a = {stop.instruction}});
    const Address highest = std::max(written.a.address, written.b.address);
    return !cpu.storage.holds(highest) && highest < Address(largest_storage);
}

std::string likely_reason(const Machine& machine, const Stop& stop, const SourceMap& source) {
    if (stop.cause == Cause::hopper_empty) return lack_of_cards(machine, stop, source);
    const bool is_loading = is_in_loader(machine, stop, source);
    if (stop.cause == Cause::halt) {
        const bool has_misread = (machine.cpu.channel(1).status & status::data_check) != 0;
        return is_loading && has_misread ? "the loader has halted, since " + damaged_loading(machine) : "";
    }
    if (outcome(stop.cause) != Outcome::error) return {};
    if (needs_more_storage(machine, stop))
        return fmt::format("the program needs more than {} positions", machine.cpu.storage.size());
    if (had_false_start(machine, stop))
        return fmt::format("the machine was started at {}, where no instruction begins",
                           address_text(stop.instruction));
    if (has_loaded_no_program(machine, stop)) return not_a_loader(machine);
    const bool is_garbled = is_bad_instruction(stop.cause) || stop.cause == Cause::invalid_address;
    if (is_loading && is_garbled && stop.instruction != Address(0)) return damaged_loading(machine);
    return error_in_program(machine, stop, source);
}

}  // namespace ispra::ibm1410
