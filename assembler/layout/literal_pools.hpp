#pragma once

#include "assembler/source/reporter.hpp"
#include "assembler/statements/program.hpp"

namespace ispra::assembler {

/// Makes each literal a labelled constant in the next pool, and the operand that held it a use of that label.
void place_literals(Program& program, Charset charset, Reporter& reporter);

/// Whether this label was made for a literal. No source can spell one.
inline bool is_literal_label(std::string_view name) { return name.starts_with('#'); }

}  // namespace ispra::assembler
