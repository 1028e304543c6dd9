#pragma once

#include <array>

#include "common/characters/character.hpp"

namespace ispra {

/// Each character's place in the order that COMPARE uses, by code: blank is 0 and `9` is 63.
inline constexpr auto collating_ranks = [] {
    constexpr std::string_view ascending =
        R"glyphs( .)[<}&$*];_-/,%~\"^#@:>{?ABCDEFGHI!JKLMNOPQR|STUVWXYZ0123456789)glyphs";
    std::array<std::uint8_t, character_count> ranks{};
    for (std::uint8_t rank = 0; const char glyph : ascending) ranks.at(pierce_a_glyphs.find(glyph)) = rank++;
    return ranks;
}();

constexpr int collating_rank(Character character) { return collating_ranks[code(character)]; }

}  // namespace ispra
