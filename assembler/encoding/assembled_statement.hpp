#pragma once

#include <vector>

#include "assembler/encoding/encoder.hpp"

namespace ispra::assembler {

/// All that the passes found out about one statement, for the checks and the listing.
struct AssembledStatement {
    const Statement& source;
    const Encoding& encoding;
    std::optional<Extent> extent;
    std::optional<Value> label_value;

    /// Whether it puts characters in every position that it takes.
    bool fills_extent() const {
        return source.is<Instruction>() || source.is<Chain>() || source.is<Definition>();
    }
};

using AssembledStatements = std::vector<AssembledStatement>;

inline AssembledStatements gather(const Program& program, const Layout& layout,
                                  const EncodedProgram& encoded) {
    AssembledStatements all;
    all.reserve(program.statements.size());
    for (std::size_t at = 0; at < program.statements.size(); ++at) {
        all.push_back(
            {program.statements[at], encoded.encodings[at], layout.extent(at), layout.label_value(at)});
    }
    return all;
}

}  // namespace ispra::assembler
