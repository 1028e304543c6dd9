#pragma once

#include <array>
#include <optional>
#include <span>

#include "common/characters/character.hpp"
#include "common/machine/areas.hpp"

namespace ispra {

/// The holes in one column: twelve bits, from row 12 as the highest, through rows 11 and 0, to row 9.
enum class Punches : std::uint16_t {};

constexpr unsigned holes(Punches punches) { return static_cast<unsigned>(punches); }
constexpr Punches operator|(Punches left, Punches right) { return Punches(holes(left) | holes(right)); }

/// The hole in the row with this name: 12, 11 or 0-9.
constexpr Punches row(int name) { return Punches(name > 9 ? 1U << (name - 1) : 1U << (9 - name)); }
constexpr bool is_punched(Punches column, Punches wanted) {
    return (holes(column) & holes(wanted)) == holes(wanted);
}

// Column binary reads a column as two characters: rows 12 to 3, and rows 4 to 9.
constexpr Character upper_half(Punches punches) { return character_of(holes(punches) >> 6U); }
constexpr Character lower_half(Punches punches) { return character_of(holes(punches)); }
constexpr Punches join_halves(Character upper, Character lower) {
    return Punches(code(upper) << 6U | code(lower));
}

/// The A bit alone has no standard punches; it gets 2-8, as on a reader with the feature for it.
Punches punches_of(Character character);

/// Empty if the holes are no character's, which is a validity check in the reader.
std::optional<Character> character_punched(Punches punches);

/// What the reader stores for any column, valid or not: the bits of all its holes together.
Character character_sensed(Punches punches);

using CardCharacters = std::array<Character, card_columns>;

struct Card {
    std::array<Punches, card_columns> columns{};

    /// At most 80 characters; the rest of the card is blank.
    static Card of(std::span<const Character> characters);

    /// Whether every column holds a character.
    bool is_bcd() const;

    /// The card as the reader would store it.
    CardCharacters characters() const;

    bool operator==(const Card&) const = default;
};

}  // namespace ispra
