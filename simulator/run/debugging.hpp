#pragma once

#include "simulator/debugger/commands/options.hpp"
#include "simulator/debugger/control/run_control.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {

/// Puts a run that has not been loaded under the debugger. To end it, call `run.finish(control.leave())`.
debugger::RunControl take_control(Run& run);

/// The options with which the debugger's commands do the same.
debugger::DebuggerOptions debugger_options(Run& run, std::ostream& replies);

}  // namespace ispra::simulator
