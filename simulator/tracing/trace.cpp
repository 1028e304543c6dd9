#include "simulator/tracing/trace.hpp"

#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/tracing/data_flow.hpp"

namespace ispra::simulator {
namespace {

constexpr std::string_view trace_columns = "{:>7}  {:<11} {:<26} {:<20} {:>5} {:>6} {:>7} {:>12}\n";

std::string operands_of(const std::string& instruction) {
    const std::size_t gap = instruction.find(' ');
    return gap == std::string::npos ? "" : instruction.substr(gap + 1);
}

}  // namespace

void Trace::before_instruction(const Machine& machine) {
    const Processor& cpu = machine.cpu;
    const Address address = cpu.registers.i;
    loading_.arrive_at(address);
    if (loading_.in_progress && !source_.symbols().lines.empty()) return;

    const std::string text = instruction_text(cpu.storage, address, source_);
    const std::string decimal = instruction_text(cpu.storage, address);
    traced_ = {address, source_.name(address), text.empty() ? "?" : text,
               decimal == text ? "" : operands_of(decimal), cpu.counts.cycles};
    prepare();
}

void Trace::after_instruction(const Machine& machine, const std::optional<Stop>& stop) {
    loading_.follow(machine.cpu);
    if (const auto traced = std::exchange(traced_, std::nullopt)) out_ << entry(*traced, machine);
    if (stop && stop->cause != Cause::halt) out_ << fmt::format("stopped: {}\n", printable(stop->detail));
}

InstructionTrace::InstructionTrace(Machine& machine, std::ostream& out, const SourceMap& source)
    : Trace(out, source) {
    machine.add_observer(*this);
}

std::string InstructionTrace::entry(const Traced& instruction, const Machine& machine) {
    const Processor& cpu = machine.cpu;
    std::string text;
    if (!std::exchange(headed_, true)) {
        text = fmt::format(trace_columns, "address", "label", "instruction", "in decimal", "A", "B", "cycles",
                           "1401 ms");
    }
    const std::chrono::duration<double, std::milli> elapsed = machine.elapsed();
    return text + fmt::format(trace_columns, register_text(instruction.address), instruction.name,
                              instruction.text, instruction.decimal_operands, register_text(cpu.registers.a),
                              register_text(cpu.registers.b), (cpu.counts.cycles - instruction.start).count(),
                              fmt::format("{:.4f}", elapsed.count()));
}

DataFlowTrace::DataFlowTrace(Machine& machine, std::ostream& out, const SourceMap& source, Charset charset)
    : Trace(out, source), cpu_(machine.cpu), charset_(charset) {
    machine.add_observer(*this);
}

std::string DataFlowTrace::entry(const Traced& instruction, const Machine& /*machine*/) {
    cpu_.log_cycles(nullptr);
    const std::string name = instruction.name.empty() ? "" : " (" + instruction.name + ')';
    return fmt::format("{}{}  {}\n{}\n", register_text(instruction.address), name, instruction.text,
                       data_flow_table(std::exchange(cycles_, {}), charset_));
}

}  // namespace ispra::simulator
