#pragma once

#include <iosfwd>
#include <span>

#include "common/cards/card.hpp"
#include "common/characters/charset.hpp"

namespace ispra::deck1401 {

/// Writes an SVG picture of the cards at their true size, one below another. A card that is valid BCD has its
/// text along the top, as a keypunch prints it.
void draw_cards(std::ostream& out, std::span<const Card> cards, Charset charset);

}  // namespace ispra::deck1401
