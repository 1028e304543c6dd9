#include "simulator/machine/explanation.hpp"

#include <cmath>

#include "common/machine/instruction.hpp"
#include "simulator/machine/likely_reason.hpp"
#include "simulator/machine/stop_text.hpp"

namespace ispra::simulator {
namespace {

/// A name for characters that are no instruction would only mislead.
std::string meaning_of(const Storage& storage, Address address, const SourceMap& source) {
    const auto cells = instruction_at(storage.from(address));
    const bool is_garbage = cells.empty() || (cells.size() <= 8 && !disassemble(cells));
    return is_garbage ? "" : instruction_text(storage, address, source);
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
    const Registers& registers = cpu.registers;
    StopAccount account{.i = registers.i, .a = registers.a, .b = registers.b, .reason = reason};
    // An instruction that waits for a unit has its cycles taken back, but it has been read.
    account.has_started = cpu.counts.cycles > Cycles(0) || cpu.instruction().length > 0;
    if (stop.cause != Cause::halt) {
        account.instruction = instruction_at(cpu.storage.from(stop.instruction));
        account.meaning = meaning_of(cpu.storage, stop.instruction, source);
    }
    if (stop.light) account.lights = fmt::format("PROCESS, {}, CHECK RESET", name(*stop.light));
    return stop_text(stop, account, source);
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
