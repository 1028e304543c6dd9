#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

/// Finds the layout that most of the statements before END keep to. The lines have one byte to a column, in
/// capitals. Without `any_layout` it chooses only the language.
TextLayout choose_layout(std::span<const std::string_view> lines, std::optional<Language> language,
                         MachineType machine, bool any_layout);

/// Whether a card has a known operation, with it or another field out of Autocoder's columns.
bool is_out_of_columns(std::string_view card, MachineType machine);

/// Whether a tab comes before anything that could be the operands.
bool has_early_tab(std::string_view line, const TextLayout& layout);

}  // namespace ispra::assembler
