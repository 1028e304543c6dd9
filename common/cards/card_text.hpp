#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "common/cards/card.hpp"
#include "common/characters/charset.hpp"
#include "common/text/errors.hpp"

namespace ispra {

/// How the cards of a deck, job or source are laid out in the file.
enum class CardForm : std::uint8_t {
    text,           ///< a line for each card
    ascii_images,   ///< 80 characters for each card, with no line ends
    ebcdic_images,  ///< the same in EBCDIC
    column_images,  ///< .cbn: two bytes for each column
};

// A deck in text has a line for each card, in one of three forms:
//   text           a glyph for each column
//   raw            `~raw`, then four octal digits for each column
//   column binary  SimH's two glyphs for each column; only the instruction that reads it can tell it from
//   text

/// A line of a deck file, kept as text until the reader knows how it is wanted.
struct DeckLine {
    std::string text;
    Charset charset = Charset::pierce_a;
    Place place;
    bool is_image = false;  ///< made from the holes of a card, so never in the column-binary form

    bool is_raw() const;

    /// Reads the text or raw form, ignoring columns past 80. Throws InputError at a glyph with no punches.
    Card card() const;

    /// The quick way to `card().characters()`. False, with `characters` spoilt, unless the line is in the
    /// text form and `card` would take it.
    bool read_characters(CardCharacters& characters) const;

    /// Reads the column-binary or raw form. Throws InputError likewise.
    Card column_binary_card() const;
};

/// The text form if the card is valid BCD and otherwise the raw form, without blank columns on the right.
std::string card_text(const Card& card, Charset charset = Charset::pierce_a);

/// These add the same to `text`, and allocate nothing if it has room. `columns` are at most 80.
void append_card_text(std::string& text, const Card& card, Charset charset = Charset::pierce_a);
void append_card_text(std::string& text, std::span<const Character> columns,
                      Charset charset = Charset::pierce_a);

/// The raw form, whatever the card holds.
std::string raw_card_text(const Card& card);

std::string column_binary_text(const Card& card, Charset charset = Charset::pierce_a);

}  // namespace ispra
