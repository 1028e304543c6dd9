#pragma once

#include <functional>
#include <optional>
#include <string>

#include "common/cards/marker_cards.hpp"
#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// Takes a line of a deck file for a pocket, or for the pile of memory cards if `pocket` is empty.
using DealCard = std::function<void(std::optional<Pocket> pocket, const std::string& card)>;

/// Deals a job's punched output by its marker cards, which are left out.
void sort_by_markers(const Input& input, Charset charset, const DealCard& deal);

}  // namespace ispra::inspection
