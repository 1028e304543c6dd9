#include "simulator/workbench/module/setup/computer.hpp"

#include "simulator/machine/dump.hpp"
#include "simulator/run/run.hpp"

namespace ispra::workbench {
namespace {

using simulator::AnyRun;
using simulator::debugger::State;

constexpr Computer computer_1401{
    .type = MachineType::ibm1401,
    .console_name = "1407",
    .storage_sizes = storage_sizes,
    .make_run = [](simulator::RunDescription description) -> std::unique_ptr<AnyRun> {
        return std::make_unique<simulator::Run>(std::move(description));
    },
    .write_dump =
        [](std::ostream& out, AnyRun& run) {
            write_dump(out, dynamic_cast<simulator::Run&>(run).machine(), run.description().outputs.charset);
        },
    .elapsed = [](const State& state) -> std::chrono::duration<double> {
        return state.counts.cycles + state.device_time;
    },
    .lamps =
        [](const State& state, const simulator::Stop* stop) {
            return std::vector{simulator::bit_lamps("A register", state.registers.a_register),
                               simulator::logic_lamps(state.indicators), simulator::check_lamps(stop)};
        }};

constexpr std::array all_computers = {computer_1401};

}  // namespace

std::span<const Computer> computers() { return all_computers; }

const Computer& computer_named(std::string_view id) {
    for (const Computer& computer : all_computers) {
        if (name(computer.type) == id) return computer;
    }
    throw InputError({}, fmt::format("this page has no machine called '{}'", id));
}

}  // namespace ispra::workbench
