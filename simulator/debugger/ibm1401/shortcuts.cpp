// The members that take a 1401 as it is. They are defined here, so that the rest knows no one machine.

#include "simulator/debugger/commands/debugger.hpp"
#include "simulator/debugger/control/run_control.hpp"
#include "simulator/debugger/ibm1401/target.hpp"

namespace ispra::simulator::debugger {

Journal::Journal(Machine& machine, Explain explain, JournalLimits limits)
    : Journal(debugger_target(machine), std::move(explain), limits) {}

const Entry& Journal::alter(const std::function<void(Processor&)>& change) {
    return alter([&] { change(processor_of(*target_)); });
}

RunControl::RunControl(Machine& debugged, const SourceMap& its_source, ControlOptions given)
    : RunControl(debugger_target(debugged), its_source, std::move(given)) {}

Debugger::Debugger(Machine& machine, const SourceMap& source, DebuggerOptions options)
    : Debugger(debugger_target(machine), source, std::move(options)) {}

}  // namespace ispra::simulator::debugger
