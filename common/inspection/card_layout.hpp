#pragma once

#include <array>

namespace ispra::inspection::card_layout {

// The measures of IBM's card, in thousandths of an inch.
inline constexpr int card_width = 7375;
inline constexpr int card_height = 3250;
inline constexpr int column_pitch = 87;
inline constexpr int row_pitch = 250;
inline constexpr int hole_width = 55;
inline constexpr int hole_height = 125;
inline constexpr int surround = 60;

inline constexpr std::array rows_from_top = {12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9};

constexpr int column_centre(int column) { return 251 + column_pitch * column; }
constexpr int row_centre(int from_top) { return row_pitch * (from_top + 1); }

}  // namespace ispra::inspection::card_layout
