#pragma once

#include "assembler/asm1401/settings.hpp"
#include "common/program/exit_status.hpp"

namespace ispra::asm1401 {

/// Writes the source in card columns, on standard output or over its own file.
program::ExitStatus reformat(const Settings& settings);

}  // namespace ispra::asm1401
