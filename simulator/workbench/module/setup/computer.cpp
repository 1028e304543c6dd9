#include "simulator/workbench/module/setup/computer.hpp"

#include "simulator/ibm1410/debugger/state.hpp"
#include "simulator/ibm1410/explaining/dump.hpp"
#include "simulator/ibm1410/explaining/lamps.hpp"
#include "simulator/ibm1410/machine/machine.hpp"
#include "simulator/ibm1410/run/run.hpp"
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

constexpr Computer computer_1410{
    .type = MachineType::ibm1410,
    .console_name = "1415",
    .storage_sizes = ibm1410::storage_sizes,
    .make_run = [](simulator::RunDescription description) -> std::unique_ptr<AnyRun> {
        return std::make_unique<ibm1410::Run>(std::move(description));
    },
    .write_dump =
        [](std::ostream& out, AnyRun& run) {
            write_dump(out, dynamic_cast<ibm1410::Run&>(run).machine().cpu,
                       run.description().outputs.charset);
        },
    .elapsed = [](const State& state) -> std::chrono::duration<double> {
        return ibm1410::unpack(state).counts.time;
    },
    .lamps =
        [](const State& state, const simulator::Stop* /*stop*/) {
            const auto [registers, indicators, channels, counts] = ibm1410::unpack(state);
            return std::vector{status_lamps(indicators, registers),
                               channel_lamps(1, channels[0], counts.time),
                               channel_lamps(2, channels[1], counts.time)};
        }};

constexpr std::array all_computers = {computer_1401, computer_1410};

}  // namespace

std::span<const Computer> computers() { return all_computers; }

const Computer& computer_named(std::string_view id) {
    for (const Computer& computer : all_computers) {
        if (name(computer.type) == id) return computer;
    }
    throw InputError({}, fmt::format("this page has no machine called '{}'", id));
}

}  // namespace ispra::workbench
