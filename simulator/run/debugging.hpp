#pragma once

#include "simulator/debugger/commands/options.hpp"
#include "simulator/debugger/control/run_control.hpp"
#include "simulator/debugger/ibm1401/target.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {

/// Puts a run that has not been loaded under the debugger. To end it, call `run.finish(control.leave())`.
/// For a changed program, make a Run of `run.describe_again()`, let its control `take_over_from` this one,
/// and end with `run.give_way(control.leave())`.
debugger::RunControl take_control(AnyRun& run);

/// The options with which the debugger's commands do the same.
debugger::DebuggerOptions debugger_options(AnyRun& run, std::ostream& replies);

}  // namespace ispra::simulator
