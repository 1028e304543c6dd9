#pragma once

#include "common/machine/address.hpp"

namespace ispra {

// The parts of storage that the card reader, punch and printer are wired to.

inline constexpr Address read_area{1};
inline constexpr Address punch_area{101};
inline constexpr Address print_area{201};
inline constexpr Address binary_upper_area{401};  ///< rows 12 to 3 of a column-binary card
inline constexpr Address binary_lower_area{501};  ///< rows 4 to 9

inline constexpr int card_columns = 80;
inline constexpr int print_positions = 132;

}  // namespace ispra
