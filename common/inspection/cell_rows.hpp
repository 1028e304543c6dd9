#pragma once

#include <span>
#include <string>

#include "common/characters/charset.hpp"

namespace ispra::inspection {

inline constexpr std::size_t cells_per_row = 100;

/// `label` and the characters, over a line of their word marks if they have any.
std::string cell_row(std::string_view label, std::span<const Cell> cells, Charset charset);

/// Rows of a hundred, each labelled with its first position.
std::string cell_rows(std::span<const Cell> cells, int first_position, Charset charset);

/// Storage from position 0, under a ruler. Blank rows are left out.
std::string storage_rows(std::span<const Cell> storage, Charset charset);

}  // namespace ispra::inspection
