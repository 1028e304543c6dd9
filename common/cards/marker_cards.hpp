#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "common/cards/card.hpp"

namespace ispra {

// The cards of a Euratom job that speak to the operator or the monitor, and not to the 1401.

/// A pocket of the card punch. The value is the letter on its marker.
enum class Pocket : char { normal = 'N', four = '4', eight = '8' };

inline constexpr std::array punch_pockets = {Pocket::normal, Pocket::four, Pocket::eight};

/// MEMORY, spelt in holes. It stands before the memory cards.
const Card& memory_marker();

/// N, 4 or 8 spelt in holes, within a double row of holes. It stands after the first card of each group.
const Card& pocket_marker(Pocket pocket);

/// Empty unless `card` is a pocket marker.
std::optional<Pocket> pocket_marked(const Card& card);

/// It stands before the card that is to turn on the last-card indicator.
inline constexpr std::string_view last_card_marker =
    "//////THE NEXT CARD WOULD HAVE BEEN PHYSICALLY LAST IN THE 1401 INPUT.";

/// Takes each spelling in the report: five or six slashes, then perhaps a blank or a comma. Columns 73-80 may
/// hold anything.
bool is_last_card_marker(std::string_view line);

}  // namespace ispra
