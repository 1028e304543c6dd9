#pragma once

#include "assembler/base/program.hpp"
#include "assembler/base/reporter.hpp"

namespace ispra::assembler {

/// Makes each literal a labelled constant in the next pool, and the operand that held it a use of that label.
void place_literals(Program& program, Charset charset, bool share_long, Reporter& reporter);

}  // namespace ispra::assembler
