#pragma once

// The bulk of a long field, 32 cells at a time. Portable code does what is left, and on other hosts all of
// it.

#include "simulator/fast/fields/long_fields.hpp"

namespace ispra::simulator::fast::avx2 {

inline constexpr int width = 32;

bool is_available();

/// A number of positions, from `units` leftwards, that have no word mark. It falls short of the field's
/// length, or of `most`, by less than a block.
int unmarked_length(const Cell* units, int most);

/// Adds whole blocks, short of the high-order position: its word mark would not pass for a leading zero.
void add_blocks(Addition& addition);

}  // namespace ispra::simulator::fast::avx2
