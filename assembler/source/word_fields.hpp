#pragma once

#include <optional>
#include <span>

#include "assembler/source/fields.hpp"

// Finding the fields of a line that does not keep to the columns: one typed with tabs, or typed wrongly.
namespace ispra::assembler {

/// Whether a tab comes before the operand field.
inline bool is_tabbed(const SourceLine& line) {
    return line.columns(1, operand_column - 1).find('\t') != std::string_view::npos;
}

TabHabits tab_habits(std::span<const SourceLine* const> lines);

/// `labelled` says whether the first word is a label, if that is known.
Fields split_words(const SourceLine& line, std::optional<bool> labelled = std::nullopt);

}  // namespace ispra::assembler
