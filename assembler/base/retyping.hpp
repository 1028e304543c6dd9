#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

/// The edits that put other words in a typed line, with those that keep its later fields in their columns.
/// `words` are in order from left to right, and `layout` is that of this line.
std::vector<Edit> keeping_columns(std::string_view line, std::span<const Edit> words,
                                  const TextLayout& layout);

/// How many columns an editor takes to show the start of a line.
int shown_width(std::string_view text, const TextLayout& layout);

/// A word in capitals, in the letter case of one that was typed.
std::string in_case_of(std::string_view typed, std::string_view word);

/// Whether a field of the card starts in this column.
bool starts_field(int column, Language language);

}  // namespace ispra::assembler
