#pragma once

#include "common/machine/machine_type.hpp"
#include "common/reference/reference.hpp"

namespace ispra::assembler {

/// An entry for each warning that the machine's assembler gives: what it means, how to mend it, and a source
/// that draws it.
const reference::Book& warning_explanations(MachineType machine);

/// The machine's instructions and statements.
const reference::Book& operation_explanations(MachineType machine);

}  // namespace ispra::assembler
