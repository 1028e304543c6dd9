#include "common/cards/card.hpp"

#include <algorithm>

namespace ispra {
namespace {

constexpr Punches work_out_punches(Character character) {
    if (character == alternate_blank) return row(2) | row(8);
    if (character == record_mark) return row(0) | row(2) | row(8);
    constexpr std::array zone_rows = {Punches{}, row(0), row(11), row(12)};
    const Punches zone_row = zone_rows.at(static_cast<std::size_t>(zone(character)));
    const int bits = numeric(character);
    if (bits == 0) return zone_row;
    return zone_row | (bits <= 10 ? row(bits % 10) : row(8) | row(bits - 8));
}

constexpr auto punches_by_code = [] {
    std::array<Punches, character_count> table{};
    for (unsigned bits = 0; bits < table.size(); ++bits)
        table.at(bits) = work_out_punches(character_of(bits));
    return table;
}();

constexpr auto characters_by_holes = [] {
    std::array<std::optional<Character>, 010000> table{};
    for (unsigned bits = 0; bits < character_count; ++bits) {
        table.at(holes(punches_by_code.at(bits))) = character_of(bits);
    }
    return table;
}();

}  // namespace

Punches punches_of(Character character) { return punches_by_code[code(character)]; }

std::optional<Character> character_punched(Punches punches) { return characters_by_holes[holes(punches)]; }

Character character_sensed(Punches punches) {
    if (const auto character = character_punched(punches)) return *character;
    unsigned bits = 0;
    for (int name = 1; name <= 9; ++name) bits |= is_punched(punches, row(name)) ? name : 0;
    // Row 0 is a zone when a digit row is punched too, and otherwise the digit zero.
    if (is_punched(punches, row(0))) bits |= code(bits != 0 ? alternate_blank : digit(0));
    if (is_punched(punches, row(11))) bits |= code('-'_bcd);
    if (is_punched(punches, row(12))) bits |= code('&'_bcd);
    return character_of(bits);
}

Card Card::of(std::span<const Character> characters) {
    Card card;
    std::ranges::transform(characters.first(std::min(characters.size(), card.columns.size())),
                           card.columns.begin(),
                           [](Character character) { return punches_by_code[code(character)]; });
    return card;
}

bool Card::is_bcd() const {
    return std::ranges::all_of(columns, [](Punches column) { return character_punched(column).has_value(); });
}

CardCharacters Card::characters() const {
    CardCharacters characters;
    std::ranges::transform(columns, characters.begin(), [](Punches column) {
        const auto& character = characters_by_holes[holes(column)];
        return character ? *character : character_sensed(column);
    });
    return characters;
}

}  // namespace ispra
