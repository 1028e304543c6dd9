#pragma once

#include <iosfwd>
#include <span>

#include "common/cards/card.hpp"
#include "common/characters/charset.hpp"

// The pictures of cards that need cairo. They look as the library's SVG does.
namespace ispra::deck1401 {

/// The whole picture is held in memory, at four megabytes a card.
inline constexpr std::size_t max_cards_in_png = 25;

/// One card below another, at 200 pixels to the inch.
void draw_cards_as_png(std::ostream& out, std::span<const Card> cards, Charset charset);

/// A page for each card, at its true size.
void draw_cards_as_pdf(std::ostream& out, std::span<const Card> cards, Charset charset);

}  // namespace ispra::deck1401
