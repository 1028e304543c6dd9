#include "simulator/machine/stray_control.hpp"

#include <algorithm>

#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

using SourceLine = SymbolMap::Line;

bool found_no_instruction(const Processor& cpu, const Stop& stop) {
    if (stop.cause == Cause::no_word_mark || stop.cause == Cause::invalid_op) return true;
    return stop.cause == Cause::beyond_storage &&
           (stop.instruction < cpu.model().lowest_address || !cpu.storage.holds(stop.instruction));
}

/// A device's trouble shows that the characters made a good instruction, so they were probably meant as one.
bool may_be_an_accident(Cause cause) {
    switch (cause) {
    case Cause::parity_check:
    case Cause::empty_record:
    case Cause::write_protected:
    case Cause::not_ready: return false;
    default: return outcome(cause) != Outcome::cut_short;
    }
}

std::string branch_to_zero(const Registers& registers, const SourceMap& source) {
    const bool by_loader = is_garbled(registers.b) ? source.symbols().entry == Address(0)
                                                   : registers.b <= read_area + card_columns;
    if (by_loader)
        return "the END statement names no address to start at; give it the first instruction's label, as in "
               "END START";
    if (is_garbled(registers.b)) return {};
    return fmt::format("the branch that ends at {} went to 0; a subroutine's exit needs an SBR to fill it in",
                       source.describe(registers.b - 1));
}

/// `data` was carried out as an instruction, and so perhaps was any data before it.
std::string how_data_was_reached(const SourceLine* data, const Storage& storage, const Stop& stop,
                                 const SourceMap& source) {
    const SourceLine* first = data;
    while (const SourceLine* earlier = data_at(first->first - 1, source)) first = earlier;
    const auto before = source.lines_at(first->first - 1);
    if (!before.empty() && storage.holds(before.back()->first)) {
        const SourceLine& last = *before.back();
        const auto op = static_cast<Op>(storage[last.first].character());
        if (falls_through(op, last.length)) {
            return fmt::format(
                "the program has run on into {}, which is data; put a halt (H) or a branch after line {}",
                title_of(*first, source), last.number);
        }
        if (op == Op::halt && last.length < 4) {
            return fmt::format("START was pressed at the halt on line {}, and what follows it is {}",
                               last.number, title_of(*first, source));
        }
    }
    if (outcome(stop.cause) != Outcome::error) return {};
    return fmt::format("a branch has led into {}, which is data", title_of(*data, source));
}

}  // namespace

const SourceLine* data_at(Address address, const SourceMap& source) {
    const auto lines = source.lines_at(address);
    const auto is_code = [](const SourceLine* line) { return line->kind == SymbolMap::Kind::instruction; };
    return lines.empty() || std::ranges::any_of(lines, is_code) ? nullptr : lines.back();
}

std::string title_of(const SourceLine& data, const SourceMap& source) {
    const std::string_view kind = data.kind == SymbolMap::Kind::area ? "area" : "constant";
    std::string_view label = source.label(data.first + (data.length - 1));
    if (label.empty()) label = source.label(data.first);
    return label.empty() ? fmt::format("the {} from line {}", kind, data.number)
                         : fmt::format("the {} {}", kind, printable(label));
}

bool was_loaded(const Machine& machine) {
    return machine.devices.reader.cards_read() > 0 || machine.devices.tapes[0].time() > Microseconds(0);
}

bool stopped_on_arrival(const Machine& machine, const Stop& stop) {
    return found_no_instruction(machine.cpu, stop) && machine.cpu.registers.a == stop.instruction &&
           machine.cpu.counts.instructions > 0;
}

bool had_false_start(const Machine& machine, const Stop& stop) {
    return found_no_instruction(machine.cpu, stop) && machine.cpu.counts.instructions == 0 &&
           !was_loaded(machine);
}

std::string how_control_strayed(const Machine& machine, const Stop& stop, const SourceMap& source) {
    if (!may_be_an_accident(stop.cause)) return {};
    if (had_false_start(machine, stop))
        return fmt::format("the machine was started at {}, where no instruction begins", stop.instruction);

    const Registers& registers = machine.cpu.registers;
    const Storage& storage = machine.cpu.storage;
    const SourceLine* data = data_at(stop.instruction, source);
    if (stopped_on_arrival(machine, stop)) {
        const bool knows_origin = !is_garbled(registers.b);
        if (const SourceLine* origin = knows_origin ? data_at(registers.b - 1, source) : nullptr)
            return how_data_was_reached(origin, storage, stop, source);
        if (stop.instruction == Address(0)) return branch_to_zero(registers, source);
        if (!knows_origin) return data != nullptr ? how_data_was_reached(data, storage, stop, source) : "";
        if (data == nullptr) return {};
        return fmt::format("the branch that ends at {} went to {}, which is data",
                           source.describe(registers.b - 1), title_of(*data, source));
    }
    if (source.lines_at(stop.instruction).empty()) data = data_at(stop.instruction - 1, source);
    return data != nullptr ? how_data_was_reached(data, storage, stop, source) : "";
}

bool needs_more_storage(const Machine& machine, const Stop& stop) {
    const Processor& cpu = machine.cpu;
    const auto is_above = [&](Address address) {
        return !is_garbled(address) && address > cpu.storage.top();
    };
    if (stop.cause != Cause::beyond_storage || cpu.storage.size() == address_space) return false;
    if (stop.instruction < cpu.model().lowest_address) return false;
    return cpu.model().lowest_address == Address(0) || is_above(stop.instruction) ||
           is_above(cpu.registers.a) || is_above(cpu.registers.b);
}

bool falls_through(Op op, int length) {
    // The operations whose codes are digits work the reader, printer and punch, and branch to any address.
    const bool always_branches = length == 4 && (op == Op::branch || op <= Op::start_punch_feed);
    return op != Op::halt && !always_branches;
}

}  // namespace ispra::simulator
