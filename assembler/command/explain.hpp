#pragma once

#include <string_view>

#include "common/machine/machine_type.hpp"

namespace ispra::assembler_command {

/// Describes an instruction, a statement or a warning on standard output; `all` lists their names. Throws
/// UsageError for any other name.
void explain(std::string_view name, MachineType machine);

}  // namespace ispra::assembler_command
