#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

std::span<const Option> debugging_options();

bool is_debugging(const CommandLine& line);

/// Runs under the debugger, with commands from --script, a pipe or the terminal.
ExitStatus run_debugger(const CommandLine& line, OpenFiles& files);

}  // namespace ispra::program
