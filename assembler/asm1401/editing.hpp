#pragma once

#include "assembler/asm1401/settings.hpp"
#include "common/program/exit_status.hpp"

namespace ispra::asm1401 {

/// Runs the language server on standard input and output, until the editor ends it.
program::ExitStatus serve_editor(const Settings& settings);

}  // namespace ispra::asm1401
