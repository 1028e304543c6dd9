#include "common/characters/charset.hpp"

#include <algorithm>
#include <array>

namespace ispra {
namespace {

constexpr std::string_view pierce_h_glyphs =
    R"glyphs( 1234567890=':>{^/STUVWXYZ|,(~\"-JKLMNOPQR!$*];_+ABCDEFGHI?.)[<})glyphs";
constexpr std::string_view simh_old_glyphs =
    R"glyphs( 1234567890#@:>(^/STUVWXYZ',%=\+-JKLMNOPQR!$*];_&ABCDEFGHI?.)[<")glyphs";

constexpr std::array<std::string_view, 3> charset_names = {"pierce-a", "pierce-h", "simh-old"};
constexpr std::array<std::string_view, 3> charset_glyphs = {pierce_a_glyphs, pierce_h_glyphs,
                                                            simh_old_glyphs};

using ReadingTable = std::array<std::optional<Character>, 256>;

/// Pierce A, overlaid with another set's meanings.
constexpr ReadingTable reading_table(std::string_view overlay) {
    ReadingTable table{};
    for (const std::string_view set : {pierce_a_glyphs, overlay}) {
        for (unsigned bits = 0; bits < set.size(); ++bits) table.at(set[bits]) = character_of(bits);
    }
    for (char letter = 'A'; letter <= 'Z'; ++letter) table.at(letter - 'A' + 'a') = table.at(letter);
    return table;
}

constexpr ReadingTable pierce_reading = reading_table(pierce_h_glyphs);
constexpr ReadingTable simh_old_reading = reading_table(simh_old_glyphs);

}  // namespace

std::optional<Charset> charset_named(std::string_view name) {
    for (std::size_t at = 0; at < charset_names.size(); ++at) {
        if (charset_names[at] == name) return static_cast<Charset>(at);
    }
    return std::nullopt;
}

std::string_view name(Charset charset) { return charset_names[static_cast<std::size_t>(charset)]; }

std::string_view glyphs(Charset charset) { return charset_glyphs[static_cast<std::size_t>(charset)]; }

std::optional<Character> read_glyph(char glyph, Charset charset) {
    return (charset == Charset::simh_old ? simh_old_reading
                                         : pierce_reading)[static_cast<unsigned char>(glyph)];
}

std::string to_text(std::span<const Character> characters, Charset charset) {
    std::string text(characters.size(), ' ');
    std::ranges::transform(characters, text.begin(),
                           [set = glyphs(charset)](Character character) { return set[code(character)]; });
    return text;
}

std::string to_text(std::span<const Cell> cells, Charset charset) {
    std::string text;
    text.reserve(cells.size());
    for (const Cell cell : cells) text += glyph(cell.character(), charset);
    return text;
}

std::string word_mark_text(std::span<const Cell> cells, char unmarked) {
    std::string text;
    for (const Cell cell : cells) text += cell.word_mark() ? '1' : unmarked;
    return text;
}

Characters to_characters(std::string_view text, Charset charset) {
    Characters characters;
    characters.reserve(text.size());
    for (const char letter : text) {
        const auto character = read_glyph(letter, charset);
        if (!character) throw std::invalid_argument("not a 1401 character");
        characters.push_back(*character);
    }
    return characters;
}

}  // namespace ispra
