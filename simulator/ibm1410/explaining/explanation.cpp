#include "simulator/ibm1410/explaining/explanation.hpp"

#include "common/ibm1410/autocoder_text.hpp"
#include "simulator/ibm1410/explaining/likely_reason.hpp"
#include "simulator/machine/stop_text.hpp"

namespace ispra::ibm1410 {

SourceMap no_source() { return SourceMap(SymbolMap{.machine = MachineType::ibm1410}); }

std::string explain(const Machine& machine, const Stop& stop, const SourceMap& source) {
    return explain_with_reason(machine, stop, source, likely_reason(machine, stop, source));
}

std::string explain_with_reason(const Machine& machine, const Stop& stop, const SourceMap& source,
                                const std::string& reason) {
    const Processor& cpu = machine.cpu;
    simulator::StopAccount account{
        .i = cpu.registers.i, .a = cpu.registers.a, .b = cpu.registers.b, .reason = reason};
    account.has_started = !has_failed_to_load(machine, stop);
    if (stop.cause != Cause::halt) {
        account.instruction = instruction_cells(cpu.storage.from(stop.instruction));
        account.meaning = ibm1410::instruction_text(account.instruction, source);
    }
    return stop_text(stop, account, source);
}

std::string instruction_text(std::span<const Cell> cells, const SourceMap& source) {
    const auto name_of = [&](Address operand) {
        const std::string name = source.name(operand);
        return name.empty() ? std::to_string(operand.value()) : name;
    };
    if (cells.empty() || !cells.front().word_mark()) return {};
    const auto disassembly = text_as_carried_out(instruction_cells(cells), Charset::pierce_a, name_of);
    return disassembly ? disassembly->text() : std::string();
}

}  // namespace ispra::ibm1410
