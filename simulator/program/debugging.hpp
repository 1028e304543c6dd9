#pragma once

#include "simulator/program/session.hpp"

namespace ispra::program {

/// Puts the run under the debugger, with commands from a script, a pipe or the terminal.
ExitStatus debug(std::unique_ptr<simulator::AnyRun> run, const DebuggerInput& input, Session& session);

}  // namespace ispra::program
