#pragma once

#include <optional>
#include <vector>

#include "assembler/base/assembled_statement.hpp"
#include "assembler/layout/layout.hpp"
#include "common/object/object_program.hpp"

namespace ispra::assembler {

struct EncodedProgram {
    ObjectProgram object;             ///< fit to punch only if there were no errors
    std::vector<Encoding> encodings;  ///< one for each statement
    std::vector<Reference> references;
};

/// Reports undefined symbols, addresses that wrap, and glyphs that are no characters.
EncodedProgram encode(const Program& program, const Layout& layout, Charset charset, int storage_size,
                      Reporter& reporter);

AssembledStatements gather(const Program& program, const Layout& layout, const EncodedProgram& encoded);

}  // namespace ispra::assembler
