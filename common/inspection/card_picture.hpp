#pragma once

#include <cstdint>
#include <iosfwd>
#include <span>
#include <vector>

#include "common/cards/card.hpp"
#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// A box of cards.
inline constexpr std::size_t max_cards_drawn = 2000;

/// Cards count from 1.
struct CardRange {
    std::int64_t first = 1;
    std::int64_t last = INT64_MAX;
};

/// Throws InputError if the range holds no card, or more than `most`.
std::vector<Card> cards_to_draw(const Input& input, CardRange range = {}, std::size_t most = max_cards_drawn);

/// Writes an SVG picture of the cards at their true size, one below another. A card that is valid BCD has its
/// text along the top, as a keypunch prints it.
void draw_cards(std::ostream& out, std::span<const Card> cards, Charset charset);

}  // namespace ispra::inspection
