#pragma once

#include <iosfwd>

#include "simulator/debugger/history/entry.hpp"
#include "simulator/machine/lamps.hpp"
#include "simulator/run/any_run.hpp"

namespace ispra::workbench {

/// Which of the libraries' calls serve one kind of machine. The rest of the module serves any.
struct Computer {
    MachineType type;
    std::string_view console_name;
    std::span<const int> storage_sizes;

    std::unique_ptr<simulator::AnyRun> (*make_run)(simulator::RunDescription description);
    void (*write_dump)(std::ostream& out, simulator::AnyRun& run);

    /// How long the real machine would have taken to get there.
    std::chrono::duration<double> (*elapsed)(const simulator::debugger::State& state);

    /// Those that show its indicators and checks. `stop` is null if the machine has not stopped.
    std::vector<simulator::LampRow> (*lamps)(const simulator::debugger::State& state,
                                             const simulator::Stop* stop);

    bool is_1401() const { return type == MachineType::ibm1401; }
};

std::span<const Computer> computers();

/// By "1401" or "1410". Throws InputError if there is none.
const Computer& computer_named(std::string_view id);

}  // namespace ispra::workbench
