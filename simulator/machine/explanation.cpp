#include "simulator/machine/explanation.hpp"

#include <cmath>

#include "common/machine/instruction.hpp"
#include "common/text/strings.hpp"
#include "simulator/machine/likely_reason.hpp"

namespace ispra::simulator {
namespace {

std::string registers_text(const Registers& registers) {
    return fmt::format("I {}, A {}, B {}", register_text(registers.i), register_text(registers.a),
                       register_text(registers.b));
}

std::string headline(const Stop& stop, const std::string& where) {
    const std::string_view state = outcome(stop.cause) == Outcome::waiting ? "waiting" : "stopped";
    return fmt::format("{}{}: {}", state, where, stop.detail);
}

std::string source_lines(Address address, const SourceMap& source) {
    constexpr std::size_t most_overlays = 3;
    const auto lines = source.lines_at(address);
    std::string text;
    for (const SymbolMap::Line* line : std::span(lines).first(std::min(lines.size(), most_overlays))) {
        text += fmt::format("\n  source       {}: {}", Place{line->file, line->number}.text(),
                            printable(trim(line->text)));
    }
    return text;
}

std::string instruction_line(const Storage& storage, Address address, const SourceMap& source) {
    constexpr std::size_t most_shown = 20;
    const auto cells = instruction_at(storage.from(address));
    if (cells.empty()) return {};
    const std::string characters = '"' + to_text(cells.first(std::min(cells.size(), most_shown))) +
                                   (cells.size() > most_shown ? "\"..." : "\"");
    const bool is_garbage = cells.size() <= 8 && !disassemble(cells);  // a name for it would only mislead
    const std::string text = is_garbage ? "" : instruction_text(storage, address, source);
    return text.empty() ? "\n  storage      " + characters
                        : fmt::format("\n  instruction  {}    {}", text, characters);
}

}  // namespace

std::string instruction_text(const Storage& storage, Address address, const SourceMap& source) {
    return instruction_text(instruction_at(storage.from(address)), source);
}

std::string instruction_text(std::span<const Cell> instruction, const SourceMap& source) {
    const auto name_of = [&](Address operand) {
        const std::string name = source.name(operand);
        return name.empty() ? std::to_string(operand.value()) : name;
    };
    const auto disassembly = as_carried_out(instruction, Charset::pierce_a, name_of);
    return disassembly ? disassembly->text() : std::string();
}

std::string explain(const Machine& machine, const Stop& stop, const SourceMap& source) {
    return explain_with_reason(machine, stop, source, likely_reason(machine, stop, source));
}

std::string explain_with_reason(const Machine& machine, const Stop& stop, const SourceMap& source,
                                const std::string& reason) {
    const Processor& cpu = machine.cpu;
    const std::string likely = reason.empty() ? "" : "\n  likely       " + reason;
    if (stop.cause == Cause::halt)
        return fmt::format("halt at {}; {}{}", source.describe(stop.instruction),
                           registers_text(cpu.registers), likely);

    // An instruction that waits for a unit has its cycles taken back, but it has been read.
    const bool has_started = cpu.counts.cycles > Cycles(0) || cpu.instruction().length > 0;
    std::string text = headline(stop, has_started ? " at " + source.describe(stop.instruction) : "");
    if (has_started) {
        text +=
            source_lines(stop.instruction, source) + instruction_line(cpu.storage, stop.instruction, source);
        text += "\n  registers    " + registers_text(cpu.registers);
    }
    if (stop.light) text += fmt::format("\n  lights       PROCESS, {}, CHECK RESET", name(*stop.light));
    return text + likely;
}

std::string duration_text(std::chrono::duration<double> time) {
    const double seconds = time.count();
    if (seconds < 0.9995) return fmt::format("{:.0f} ms", seconds * 1000);
    if (seconds < 59.95) return fmt::format("{:.1f} s", seconds);
    const std::int64_t whole = std::llround(seconds);
    if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
    const std::int64_t minutes = (whole + 30) / 60;
    return fmt::format("{} h {} min", minutes / 60, minutes % 60);
}

}  // namespace ispra::simulator
