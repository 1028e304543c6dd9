#pragma once

#include "assembler/source/reporter.hpp"
#include "assembler/statements/program.hpp"

namespace ispra::assembler {

/// Tells the encoding from the constants and d-characters. It says when it chooses old SimH, and warns when
/// it cannot be sure.
Charset choose_charset(const Program& program, Reporter& reporter);

}  // namespace ispra::assembler
