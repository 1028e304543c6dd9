#pragma once

#include "assembler/base/program.hpp"
#include "assembler/base/reporter.hpp"

namespace ispra::assembler {

/// Tells the encoding from the constants and d-characters. It says when it chooses old SimH, and warns when
/// it cannot be sure.
Charset choose_charset(const Program& program, Reporter& reporter);

}  // namespace ispra::assembler
