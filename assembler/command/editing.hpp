#pragma once

#include "assembler/command/settings.hpp"
#include "common/program/exit_status.hpp"

namespace ispra::assembler_command {

/// Runs the language server on standard input and output, until the editor ends it.
program::ExitStatus serve_editor(const Settings& settings);

}  // namespace ispra::assembler_command
