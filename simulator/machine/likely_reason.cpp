#include "simulator/machine/likely_reason.hpp"

#include "common/machine/instruction.hpp"
#include "simulator/machine/stray_control.hpp"

namespace ispra::simulator {
namespace {

/// A program can branch into the read area by mistake, long after its loader has gone.
bool is_in_loader(const Machine& machine, const Stop& stop) {
    const Address origin = machine.cpu.registers.b;
    const bool sent_by_program =
        stopped_on_arrival(machine, stop) && !is_garbled(origin) && origin > print_area;
    return stop.instruction < read_area + card_columns && was_loaded(machine) && !sent_by_program;
}

/// Something to add when a line's instruction is the last, and lets the machine go on.
std::string_view lack_of_halt(Op op, const SymbolMap::Line& line, const SourceMap& source) {
    const auto next = source.lines_at(line.first + line.length);
    const bool is_last = next.empty() || next.back()->kind != SymbolMap::Kind::instruction;
    return is_last && falls_through(op, line.length)
               ? "; no instruction follows it, so put a halt (H) or a branch there"
               : "";
}

/// The machine reads on to the next word mark, so without one an instruction swallows what follows it.
std::string overlong_instruction(const Processor& cpu, const SourceMap& source) {
    const Instruction& instruction = cpu.instruction();
    for (const SymbolMap::Line* line : source.lines_at(instruction.address)) {
        if (line->kind != SymbolMap::Kind::instruction || line->first != instruction.address) continue;
        const Address end = line->first + line->length;
        if (instruction.length > line->length)
            return fmt::format("a missing word mark at {}, where the instruction should end{}",
                               source.describe(end), lack_of_halt(instruction.op, *line, source));
        if (instruction.length < line->length)
            return fmt::format("a stray word mark at {} cuts the instruction short",
                               line->first + instruction.length);
        return {};
    }
    const Operation* operation = find_operation(instruction.op);
    if (operation == nullptr || operation->suits_length(instruction.length)) return {};
    constexpr int longer_than_any_two = 16;
    if (instruction.length > longer_than_any_two)
        return "a missing word mark after the instruction, which the machine needs to tell where it ends";
    return fmt::format(
        "a missing word mark after the instruction, or a stray one in it: {} is not {} characters long",
        operation->name, instruction.length);
}

std::string not_an_instruction(const Processor& cpu, const Stop& stop, const SourceMap& source) {
    const auto lines = source.lines_at(stop.instruction);
    if (!lines.empty() && lines.back()->kind == SymbolMap::Kind::instruction &&
        lines.back()->first == stop.instruction) {
        return stop.cause == Cause::no_word_mark
                   ? "the instruction has a missing word mark: a CW, CS or LCA has cleared it"
                   : "something has been stored over the instruction";
    }
    if (cpu.registers.a == stop.instruction && !is_garbled(cpu.registers.b)) {
        return fmt::format("the branch that ends at {} went to an address with no instruction{}",
                           source.describe(cpu.registers.b - 1),
                           stop.cause == Cause::no_word_mark ? ", or to one with a missing word mark" : "");
    }
    if (stop.cause == Cause::no_word_mark) return "a missing word mark, or the program has run past its end";
    return "the program has run on into data; a branch or halt may be missing before this";
}

std::string loader_failure(const Machine& machine) {
    const CardReader& reader = machine.devices.reader;
    if (reader.cards_read() == 0) return "the tape does not start with a loader";
    if (reader.cards_read() == 1 && machine.cpu.counts.instructions < 2)
        return fmt::format("{} is not a loader's first card; the program goes before its data",
                           reader.place().text());
    return fmt::format("the card at {} is damaged or out of order, or the deck is in another encoding",
                       reader.place().text());
}

std::string bad_address(const Processor& cpu) {
    const Instruction& instruction = cpu.instruction();
    if (!instruction.has_b_address() && (instruction.length == 1 || keeps_b_address(instruction.op)))
        return "the instruction is chained to one that left no address in the register";
    const auto is_tagged = [](AddressField field) { return zone(field[1]) != Zone::none; };
    if (!cpu.has(Feature::indexing) && (is_tagged(instruction.a_field) || is_tagged(instruction.b_field)))
        return "the address is indexed, and this machine lacks the indexing feature";
    return "something other than an address has been stored into the instruction";
}

std::string off_the_end(const Processor& cpu) {
    const Instruction& instruction = cpu.instruction();
    if (instruction.op == Op::divide) return "a missing word mark on the divisor, or a dividend with no sign";
    if (instruction.op == Op::move_record) return "no record mark ends the A field";
    if (instruction.length >= 8 && names_device(instruction.a_field[0]))
        return "no group mark with a word mark ends the area";
    return "a missing word mark on the high-order position of the field, or an address left as 0";
}

std::string empty_hopper(const Machine& machine, const Stop& stop) {
    if (machine.devices.reader.cards_read() == 0)
        return machine.cpu.instruction().length == 0
                   ? "there is no deck, or it is empty"
                   : "the program wants data cards, and has been given none";
    if (is_in_loader(machine, stop)) return "the deck ends before its last load card";
    if (!machine.cpu.switches.sense('A'_bcd))
        return "sense switch A is off, so the program cannot see the last card";
    return "the program wants more data cards, or does not test for the last one with BLC";
}

}  // namespace

std::string likely_reason(const Machine& machine, const Stop& stop, const SourceMap& source) {
    const Processor& cpu = machine.cpu;
    if (std::string reason = how_control_strayed(machine, stop, source); !reason.empty()) return reason;
    if (stop.cause == Cause::hopper_empty) return empty_hopper(machine, stop);
    if (outcome(stop.cause) != Outcome::error || stop.cause == Cause::parity_check) return {};
    if (needs_more_storage(machine, stop)) {
        return fmt::format("the program needs more than {} positions{}", cpu.storage.size(),
                           stop.instruction < print_area && was_loaded(machine)
                               ? ": its CTL card sets how many the loader clears"
                               : "");
    }
    if (is_in_loader(machine, stop) && stop.light) return loader_failure(machine);
    if (stop.cause == Cause::no_word_mark || stop.cause == Cause::invalid_op)
        return not_an_instruction(cpu, stop, source);
    if (std::string reason = overlong_instruction(cpu, source); !reason.empty()) return reason;

    switch (stop.cause) {
    case Cause::invalid_address: return bad_address(cpu);
    case Cause::beyond_storage:  // at position 0, which this model does not use
    case Cause::wrap_around: return off_the_end(cpu);
    case Cause::empty_record:
        return "the B address is that of the area's group mark, not of its first position";
    default: return {};
    }
}

}  // namespace ispra::simulator
