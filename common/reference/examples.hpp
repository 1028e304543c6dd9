#pragma once

#include <span>
#include <string>
#include <string_view>

#include "common/reference/entry.hpp"

namespace ispra::reference {

/// An example's source as the assembler reads it, with each line ended.
std::string in_card_columns(std::string_view source);

/// The source, a table of storage before and after, and the other facts, for a font of fixed width.
std::string example_text(const Example& example, Kind kind);

std::string samples_text(std::span<const Sample> samples);

}  // namespace ispra::reference
