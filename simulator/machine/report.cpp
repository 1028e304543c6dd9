#include "simulator/machine/report.hpp"

#include <nlohmann/json.hpp>

namespace ispra::simulator {
namespace {

nlohmann::ordered_json register_json(Address address) {
    if (is_garbled(address)) return nullptr;
    return address.wrapped().value();
}

}  // namespace

std::string report_json(const Machine& machine, const Stop& stop) { return report_json(machine, stop, {}); }

std::string report_json(const Machine& machine, const Stop& stop, std::string_view findings) {
    const Processor& cpu = machine.cpu;
    nlohmann::ordered_json report = {
        {"stop", name(stop.cause)},
        {"detail", stop.detail},
        {"at", register_json(stop.instruction)},
        {"i", register_json(cpu.registers.i)},
        {"a", register_json(cpu.registers.a)},
        {"b", register_json(cpu.registers.b)},
        {"instructions", cpu.counts.instructions},
        {"cycles", cpu.counts.cycles.count()},
        {"machine_seconds", machine.elapsed().count()},
        {"cards_read", machine.devices.reader.cards_read()},
        {"cards_punched", machine.devices.punch.cards_punched()},
        {"lines_printed", machine.devices.printer.lines_printed()},
    };
    if (!findings.empty()) report["findings"] = nlohmann::ordered_json::parse(findings);
    return report.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

}  // namespace ispra::simulator
