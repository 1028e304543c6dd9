#include "common/text/encodings.hpp"

#include <algorithm>
#include <array>

#include "common/text/strings.hpp"

namespace ispra {
namespace {

using namespace std::string_view_literals;

constexpr char32_t no_character = 0xFFFD;

/// Windows-1252 from 0x80 to 0x9F. Above that it is Latin-1, and so Unicode.
constexpr std::array<char16_t, 32> windows_points = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

/// Code page 037 from 0x40 on, with the brackets and circumflex of 1047 too. A backquote stands for the rest.
constexpr std::string_view ebcdic_glyphs =
    R"ebcdic( ``````````.<(+|&`````````!$*);^-/````````|,%_>?``````````:#@'=")ebcdic"
    R"ebcdic(`abcdefghi```````jklmnopqr```````~stuvwxyz```[``^`````````[]`]``)ebcdic"
    R"ebcdic({ABCDEFGHI``````}JKLMNOPQR``````\`STUVWXYZ``````0123456789``````)ebcdic";

char32_t ebcdic_point(unsigned char byte) {
    if (byte == 0x15 || byte == 0x25) return '\n';
    if (byte == 0x05) return '\t';
    if (byte == '\r') return '\r';
    return byte < 0x40 || ebcdic_glyphs[byte - 0x40] == '`' ? no_character : ebcdic_glyphs[byte - 0x40];
}

std::size_t unit_size(TextEncoding encoding) {
    if (encoding == TextEncoding::utf16_little || encoding == TextEncoding::utf16_big) return 2;
    return encoding == TextEncoding::utf32_little || encoding == TextEncoding::utf32_big ? 4 : 1;
}

/// Unit number `index`, or 0 if the bytes end before it does.
char32_t unit_at(std::string_view bytes, std::size_t index, TextEncoding encoding) {
    const std::size_t size = unit_size(encoding);
    if (bytes.size() < (index + 1) * size) return 0;
    const bool big = encoding == TextEncoding::utf16_big || encoding == TextEncoding::utf32_big;
    char32_t unit = 0;
    for (std::size_t at = 0; at < size; ++at)
        unit = unit << 8U | static_cast<unsigned char>(bytes[index * size + (big ? at : size - 1 - at)]);
    return unit;
}

bool is_latin_text(char32_t point) {
    return (point >= ' ' && point <= 0xFF) || (point >= '\t' && point <= '\r');
}

std::optional<EncodedCharacter> first_of_bytes(std::string_view bytes, bool last) {
    const auto lead = static_cast<unsigned char>(bytes[0]);
    if (const std::size_t length = utf8_length(bytes); length > 0) {
        char32_t point = length == 1 ? lead : lead & (0x7FU >> length);
        for (const unsigned char byte : bytes.substr(1, length - 1)) point = point << 6U | (byte & 0x3FU);
        return EncodedCharacter{point, length};
    }
    const auto continues = [](unsigned char byte) { return (byte & 0xC0U) == 0x80; };
    if (!last && bytes.size() < 4 && std::ranges::all_of(bytes.substr(1), continues)) return std::nullopt;
    // This one is filler far more often than it is a y with two dots.
    if (lead == 0xFF) return EncodedCharacter{no_character, 1};
    return EncodedCharacter{lead < 0xA0 ? char32_t{windows_points[lead - 0x80]} : char32_t{lead}, 1};
}

std::optional<EncodedCharacter> first_of_units(std::string_view bytes, bool last, TextEncoding encoding) {
    const std::size_t size = unit_size(encoding);
    const char32_t unit = unit_at(bytes, 0, encoding);
    const bool starts_pair = size == 2 && unit >= 0xD800 && unit < 0xDC00;
    if (!last && bytes.size() < (starts_pair ? 4 : size)) return std::nullopt;
    if (bytes.size() < size) {
        // A tool that knows nothing of wide text may have added a last byte of its own.
        const bool is_ending = "\0\n\r\x1A"sv.find(bytes[0]) != std::string_view::npos;
        return EncodedCharacter{is_ending ? 0 : no_character, 1};
    }
    const char32_t second = unit_at(bytes, 1, encoding);
    if (starts_pair && second >= 0xDC00 && second < 0xE000)
        return EncodedCharacter{0x10000 + ((unit & 0x3FFU) << 10U) + (second & 0x3FFU), 4};
    return EncodedCharacter{unit > 0x10FFFF || (unit >= 0xD800 && unit < 0xE000) ? no_character : unit, size};
}

}  // namespace

std::optional<TextEncoding> encoding_of_line(std::string_view bytes, bool last, TextEncoding before) {
    if (before == TextEncoding::ebcdic) return before;
    const bool was_wide = before != TextEncoding::bytes;
    const bool has_zero = bytes.substr(0, 2).find('\0') != std::string_view::npos;
    const bool may_be_mark = "\xEF\xFE\xFF"sv.find(bytes[0]) != std::string_view::npos;
    if (!may_be_mark && bytes.size() > 1 && has_zero == was_wide && bytes.substr(0, 2) != "\0\0"sv)
        return before;

    // A short line that was typed must not wait for the next one.
    const bool is_typed = !was_wide && !has_zero && (bytes.ends_with('\n') || bytes.ends_with('\r'));
    if (!last && bytes.size() < 8 && !is_typed) return std::nullopt;

    constexpr std::array wide = {TextEncoding::utf32_little, TextEncoding::utf32_big,
                                 TextEncoding::utf16_little, TextEncoding::utf16_big};
    for (const TextEncoding encoding : wide) {
        if (unit_at(bytes, 0, encoding) == 0xFEFF) return encoding;
    }
    if (bytes.starts_with("\xEF\xBB\xBF")) return TextEncoding::bytes;
    if (was_wide) {
        const auto is_ascii_text = [](unsigned char byte) { return byte < 0x80 && is_latin_text(byte); };
        return bytes.size() > 1 && std::ranges::all_of(bytes.substr(0, 4), is_ascii_text)
                   ? TextEncoding::bytes
                   : before;
    }
    // Without a mark, wide text shows in the zero bytes of each Latin character.
    for (const TextEncoding encoding : wide) {
        if (is_latin_text(unit_at(bytes, 0, encoding)) && is_latin_text(unit_at(bytes, 1, encoding)))
            return encoding;
    }
    return before;
}

std::optional<bool> starts_as_ebcdic(std::string_view bytes, bool last) {
    constexpr std::size_t sample_size = 240;
    bytes = bytes.substr(0, sample_size);
    if (std::ranges::any_of(bytes, [](char byte) { return ebcdic_point(byte) == no_character; }))
        return false;
    if (!last && bytes.size() < sample_size) return std::nullopt;
    // Letters and digits have the top bit, and the blank is ASCII's at sign.
    const auto are_letters = [](unsigned char left, unsigned char right) {
        return left > 0x80 && right > 0x80;
    };
    const bool has_word = std::ranges::adjacent_find(bytes, are_letters) != bytes.end();
    const bool has_blanks = bytes.find("@@@") != std::string_view::npos;
    if (bytes.size() < 80) return has_word && (has_blanks || ebcdic_point(bytes.back()) == '\n');
    return has_word || std::ranges::count(bytes, '@') * 10 > std::ssize(bytes) * 9;
}

std::optional<EncodedCharacter> first_character(std::string_view bytes, bool last, TextEncoding encoding) {
    if (encoding == TextEncoding::ebcdic) return EncodedCharacter{ebcdic_point(bytes[0]), 1};
    return encoding == TextEncoding::bytes ? first_of_bytes(bytes, last)
                                           : first_of_units(bytes, last, encoding);
}

void append_utf8(std::string& text, char32_t point) {
    if (point < 0x80) {
        text += static_cast<char>(point);
        return;
    }
    const unsigned tail = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> tail) | (point >> (6 * tail)));
    for (unsigned part = tail; part-- > 0;)
        text += static_cast<char>(0x80U | ((point >> (6 * part)) & 0x3FU));
}

bool is_space(char32_t point) {
    return point == ' ' || point == 0xA0 || (point >= 0x2000 && point <= 0x200A) || point == 0x202F ||
           point == 0x205F || point == 0x3000;
}

bool has_no_width(char32_t point) {
    return point == 0xAD || (point >= 0x200B && point <= 0x200F) || point == 0x2060 || point == 0xFEFF;
}

}  // namespace ispra
