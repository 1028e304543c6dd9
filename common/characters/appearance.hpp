#pragma once

// How the characters look and are spoken of where there is more than ASCII to show them with.

#include <span>
#include <string>
#include <string_view>

#include "common/characters/character.hpp"

namespace ispra {

/// As IBM's manuals print it, in UTF-8.
std::string printed_glyph(Character character);
std::string printed_text(std::span<const Character> characters);

/// "record mark", "letter A", "digit 7".
std::string character_name(Character character);

}  // namespace ispra
