#pragma once

#include <optional>
#include <vector>

#include <boost/container/static_vector.hpp>

#include "assembler/layout/layout.hpp"
#include "common/object/object_program.hpp"

namespace ispra::assembler {

/// What one statement became.
struct Encoding {
    int overlay = 0;
    std::optional<int> item;  ///< the first that it loads, counting through all the overlays
    boost::container::static_vector<Character, 8> code;  ///< of an instruction or an address constant
    std::optional<Value> a;                              ///< or the only address
    std::optional<Value> b;

    Characters characters() const { return {code.begin(), code.end()}; }
};

/// A use of the label on one statement by an operand of another.
struct Reference {
    std::size_t definition;
    std::size_t user;
};

struct EncodedProgram {
    ObjectProgram object;             ///< fit to punch only if there were no errors
    std::vector<Encoding> encodings;  ///< one for each statement
    std::vector<Reference> references;
};

/// Reports undefined symbols, addresses that wrap, and glyphs that are no characters.
EncodedProgram encode(const Program& program, const Layout& layout, Charset charset, Reporter& reporter);

}  // namespace ispra::assembler
