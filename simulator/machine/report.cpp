#include "simulator/machine/report.hpp"

#include <nlohmann/json.hpp>

#include "simulator/machine/report_fields.hpp"

namespace ispra::simulator {
namespace {

std::optional<Address> address_in(Address held) {
    if (is_garbled(held)) return std::nullopt;
    return held.wrapped();
}

nlohmann::ordered_json address_json(std::optional<Address> address) {
    if (!address) return nullptr;
    return address->value();
}

}  // namespace

std::string report_json(const ReportFields& fields) {
    nlohmann::ordered_json report;
    if (fields.machine != MachineType::ibm1401) {  // whose report was released without these
        report["version"] = 1;
        report["machine"] = name(fields.machine);
    }
    report["stop"] = name(fields.stop.cause);
    report["detail"] = fields.stop.detail;
    report["at"] = address_json(fields.at);
    report["i"] = address_json(fields.i);
    report["a"] = address_json(fields.a);
    report["b"] = address_json(fields.b);
    report["instructions"] = fields.progress.instructions;
    if (fields.cycles) report["cycles"] = *fields.cycles;
    report["machine_seconds"] = fields.progress.elapsed.count();
    report["cards_read"] = fields.progress.cards_read;
    report["cards_punched"] = fields.progress.cards_punched;
    report["lines_printed"] = fields.progress.lines_printed;
    if (!fields.findings.empty()) report["findings"] = nlohmann::ordered_json::parse(fields.findings);
    return report.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

std::string report_json(const Machine& machine, const Stop& stop) { return report_json(machine, stop, {}); }

std::string report_json(const Machine& machine, const Stop& stop, std::string_view findings) {
    const Registers& registers = machine.cpu.registers;
    return report_json({MachineType::ibm1401, stop, address_in(stop.instruction), address_in(registers.i),
                        address_in(registers.a), address_in(registers.b), machine.progress(),
                        machine.cpu.counts.cycles.count(), findings});
}

}  // namespace ispra::simulator
