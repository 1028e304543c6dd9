#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "common/characters/cell.hpp"

namespace ispra {

/// A way of writing the 64 characters in ASCII. Reading either Pierce form accepts both.
enum class Charset : std::uint8_t { pierce_a, pierce_h, simh_old };

/// The five glyphs that mean one character in old SimH text and another in Pierce text.
inline constexpr std::string_view ambiguous_glyphs = R"(('=+")";

/// The four glyphs that old SimH text never holds.
inline constexpr std::string_view pierce_only_glyphs = "{}|~";

std::optional<Charset> charset_named(std::string_view name);
std::string_view name(Charset charset);

/// The 64 glyphs of `charset`, by code.
std::string_view glyphs(Charset charset);

inline char glyph(Character character, Charset charset = Charset::pierce_a) {
    return glyphs(charset)[code(character)];
}

/// Lower case reads as upper case. `{ } | ~` have only one meaning, so old SimH text may use them too.
std::optional<Character> read_glyph(char glyph, Charset charset = Charset::pierce_a);

std::string to_text(std::span<const Character> characters, Charset charset = Charset::pierce_a);
std::string to_text(std::span<const Cell> cells, Charset charset = Charset::pierce_a);

/// The line to show under `cells`: `1` for each word mark, and `unmarked` elsewhere.
std::string word_mark_text(std::span<const Cell> cells, char unmarked = ' ');

/// For text known to be good. Throws std::invalid_argument at a glyph that is no character.
Characters to_characters(std::string_view text, Charset charset = Charset::pierce_a);

}  // namespace ispra
