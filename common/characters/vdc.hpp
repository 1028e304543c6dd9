#pragma once

// The Virtual Data Center's files are in capitals, and write five of the marks as small letters.

#include <algorithm>
#include <array>
#include <string>

#include "common/characters/charset.hpp"

namespace ispra {

inline constexpr std::array<std::pair<Character, char>, 5> vdc_letters = {
    {{word_separator, 'v'}, {group_mark, 'g'}, {record_mark, 'r'}, {lozenge, 'q'}, {tape_mark, 't'}}};

/// Whether the file's name says so, as in `calc.s.vdc.cd`.
inline bool is_named_vdc(std::string_view file) {
    return file.substr(file.rfind('/') + 1).find(".vdc.") != std::string_view::npos;
}

/// Replaces those letters with glyphs that mean the same in every encoding.
inline void translate_vdc(std::string& text) {
    for (const auto& [mark, letter] : vdc_letters) std::ranges::replace(text, letter, glyph(mark));
}

}  // namespace ispra
