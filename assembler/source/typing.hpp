#pragma once

#include "assembler/base/reporter.hpp"
#include "assembler/source/fields.hpp"

namespace ispra::assembler {

// Under --strict, these refuse the ways of typing a line that a keypunch would not allow.

/// For a line in either language.
void check_glyphs(const SourceLine& line, Reporter& reporter);

void check_autocoder_columns(const Fields& fields, std::optional<Charset> charset, Reporter& reporter);

}  // namespace ispra::assembler
