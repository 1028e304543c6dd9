#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ispra {

constexpr std::string_view trim_right(std::string_view text) {
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

constexpr std::string_view trim(std::string_view text) {
    text = trim_right(text);
    return text.empty() ? text : text.substr(text.find_first_not_of(' '));
}

/// ASCII letters only, whatever the locale.
constexpr char to_upper(char letter) {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}
std::string to_upper(std::string_view text);

/// Empty unless `text` is all decimal digits and the number fits.
std::optional<std::int64_t> parse_number(std::string_view text);

/// The length of the well-formed UTF-8 sequence that starts `text`, or 0.
std::size_t utf8_length(std::string_view text);

/// Valid UTF-8 that cannot steer a terminal: control characters and stray bytes become `\xNN`.
std::string printable(std::string_view text);

/// The name of the character that starts `text`, if it cannot be seen: `a tab`, `a no-break space (U+00A0)`.
std::optional<std::string> invisible_name(std::string_view text);

/// The character that starts `text`, for a message: `'é'`, its invisible name, or `byte 0xFF`.
std::string describe_glyph(std::string_view text);

/// `text` with blanks for its tabs, which stop at every eighth column.
std::string expand_tabs(std::string_view text);

/// The name that a file had before gzip added `.gz` to it.
std::string_view without_gzip_suffix(std::string_view file);

/// "1 card", "1,200 cards".
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace ispra
