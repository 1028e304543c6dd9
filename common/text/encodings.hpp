#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/text/text_decoder.hpp"

// Characters to and from bytes. Where a function takes `last`, the bytes run to the end of the file;
// otherwise it gives nothing if it must see more.
namespace ispra {

/// The encoding of the line that starts `bytes`, given that of the line before.
std::optional<TextEncoding> encoding_of_line(std::string_view bytes, bool last, TextEncoding before);

/// Whether a file that starts with `bytes` is in EBCDIC.
std::optional<bool> starts_as_ebcdic(std::string_view bytes, bool last);

struct EncodedCharacter {
    char32_t point;
    std::size_t length;  ///< in bytes
};

/// `bytes` is not empty. What is no character comes as U+FFFD.
std::optional<EncodedCharacter> first_character(std::string_view bytes, bool last, TextEncoding encoding);

void append_utf8(std::string& text, char32_t point);

/// Whether a character shows as a blank.
bool is_space(char32_t point);

/// Whether a character shows as nothing, and changes nothing around it that a 1401 could print.
bool has_no_width(char32_t point);

}  // namespace ispra
