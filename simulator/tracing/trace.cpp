#include "simulator/tracing/trace.hpp"

#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/tracing/data_flow.hpp"
#include "simulator/tracing/trace_row.hpp"

namespace ispra::simulator {

void Trace::before_instruction(const Machine& machine) {
    const Processor& cpu = machine.cpu;
    const Address address = cpu.registers.i;
    loading_.arrive_at(address);
    if (loading_.in_progress && !source_.symbols().lines.empty()) return;

    const std::string text = instruction_text(cpu.storage, address, source_);
    traced_ = {address, source_.name(address), text.empty() ? "?" : text,
               decimal_operands(text, instruction_text(cpu.storage, address)), cpu.counts.cycles};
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
    const std::string heading =
        std::exchange(headed_, true) ? "" : trace_heading(MachineType::ibm1401) + '\n';
    return heading +
           trace_text({register_text(instruction.address), instruction.name, instruction.text,
                       instruction.decimal_operands, register_text(cpu.registers.a),
                       register_text(cpu.registers.b),
                       std::to_string((cpu.counts.cycles - instruction.start).count()), machine.elapsed()}) +
           '\n';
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
