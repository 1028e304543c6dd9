#pragma once

#include <string>
#include <string_view>

#include "common/cards/card.hpp"
#include "common/characters/charset.hpp"
#include "common/text/errors.hpp"

namespace ispra {

// A deck file has a line for each card, in one of three forms:
//   text           a glyph for each column
//   raw            `~raw`, then four octal digits for each column
//   column binary  SimH's two glyphs for each column; only the instruction that reads it can tell it from
//   text

/// A line of a deck file, kept as text until the reader knows how it is wanted.
struct DeckLine {
    std::string text;
    Charset charset = Charset::pierce_a;
    Place place;

    bool is_raw() const;

    /// Reads the text or raw form, ignoring columns past 80. Throws InputError at a glyph with no punches.
    Card card() const;

    /// Reads the column-binary or raw form. Throws InputError likewise.
    Card column_binary_card() const;
};

/// The text form if the card is valid BCD and otherwise the raw form, without blank columns on the right.
std::string card_text(const Card& card, Charset charset = Charset::pierce_a);

/// The raw form, whatever the card holds.
std::string raw_card_text(const Card& card);

std::string column_binary_text(const Card& card, Charset charset = Charset::pierce_a);

}  // namespace ispra
