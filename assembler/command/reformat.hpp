#pragma once

#include "assembler/command/settings.hpp"
#include "common/program/exit_status.hpp"

namespace ispra::assembler_command {

/// Writes the source in card columns, on standard output or over its own file.
program::ExitStatus reformat(const Settings& settings);

}  // namespace ispra::assembler_command
