#pragma once

#include <optional>

#include "common/cards/card.hpp"
#include "common/machine/address.hpp"

namespace ispra {

/// What one of Autocoder's load cards puts into storage: its first so many columns, from an address on.
struct CardLoad {
    int columns = 0;
    Address first;
};

/// Empty if it is no such card, or loads nothing.
std::optional<CardLoad> load_made_by(const Card& card);

}  // namespace ispra
