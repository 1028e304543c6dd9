#pragma once

#include <vector>

#include <boost/container/static_vector.hpp>

#include "assembler/base/statement.hpp"
#include "assembler/base/value.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::assembler {

/// What one statement became.
struct Encoding {
    int overlay = 0;
    std::optional<int> item;  ///< the first that it loads, counting through all the overlays
    boost::container::static_vector<Character, 12> code;  ///< of an instruction or an address constant
    std::optional<Value> a;                               ///< or the only address
    std::optional<Value> b;

    Characters characters() const { return {code.data(), code.data() + code.size()}; }
};

/// A use of the label on one statement by an operand of another.
struct Reference {
    std::size_t definition;
    std::size_t user;
};

/// All that the passes found out about one statement, for the checks and the listing.
struct AssembledStatement {
    const Statement& source;
    const Encoding& encoding;
    std::optional<Extent> extent;
    std::optional<Value> label_value;

    /// Whether it puts characters in every position that it takes.
    bool fills_extent() const {
        return source.is_instruction() || source.is<Chain>() || source.is<Definition>();
    }
};

using AssembledStatements = std::vector<AssembledStatement>;

}  // namespace ispra::assembler
