#pragma once

#include "assembler/command/settings.hpp"
#include "common/program/exit_status.hpp"

namespace ispra::assembler_command {

/// Does the task that the command line asked for.
program::ExitStatus carry_out(Settings& settings);

}  // namespace ispra::assembler_command
