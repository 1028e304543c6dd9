#pragma once

#include <string_view>

namespace ispra {

/// The part of a source line whose glyphs stand for 1401 characters, as offsets. `end` may lie past the line.
struct OperandColumns {
    std::size_t begin = 0;
    std::size_t end = 0;
    bool constant = false;  ///< an SPS constant, which has no delimiters
};

/// Goes by the card columns of Autocoder or SPS, or else by the look of the words, without parsing. Empty for
/// a comment or a title.
OperandColumns operand_columns(std::string_view line);

}  // namespace ispra
