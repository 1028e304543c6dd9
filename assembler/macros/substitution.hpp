#pragma once

#include <string_view>
#include <vector>

#include "assembler/macros/library.hpp"

namespace ispra::assembler {

struct Call {
    Fields card;
    std::vector<Span> parameters;  ///< an empty one is missing
    int number = 0;                ///< makes the internal labels of each call different
};

/// Adds the parameters in an operand field, and says whether a final comma leaves room for more.
bool read_parameters(const Fields& card, std::vector<Span>& parameters);

/// The cards that a call generates.
Lines expand(const LibraryEntry& macro, const Call& call, SourceStore& store, Reporter& reporter);

}  // namespace ispra::assembler
