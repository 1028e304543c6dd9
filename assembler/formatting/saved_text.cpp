#include "assembler/formatting/saved_text.hpp"

#include <algorithm>
#include <map>
#include <sstream>

#include "assembler/base/limits.hpp"
#include "common/cards/card_images.hpp"
#include "common/characters/vdc.hpp"
#include "common/text/encodings.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

constexpr char32_t byte_order_mark = 0xFEFF;

std::u32string characters_of(std::string_view bytes, TextEncoding encoding) {
    std::u32string points;
    while (!bytes.empty()) {
        const EncodedCharacter next = *first_character(bytes, true, encoding);
        points += next.point;
        bytes.remove_prefix(next.length);
    }
    return points;
}

bool is_utf8(std::string_view bytes) {
    while (!bytes.empty() && utf8_length(bytes) > 0) bytes.remove_prefix(utf8_length(bytes));
    return bytes.empty();
}

std::string_view commonest_line_end(std::u32string_view points) {
    const auto returns = std::ranges::count(points, U'\r');
    const auto feeds = std::ranges::count(points, U'\n');
    if (2 * returns <= feeds) return "\n";
    return 2 * feeds < returns ? "\r" : "\r\n";
}

std::string as_single_bytes(std::u32string_view points, TextEncoding encoding) {
    std::map<char32_t, char> codes;
    for (int code = 0; code <= 0xFF; ++code) {
        const auto byte = static_cast<char>(code);
        codes.try_emplace(first_character({&byte, 1}, true, encoding)->point, byte);
    }
    std::string bytes;
    for (const char32_t point : points) bytes += codes[point];
    return bytes;
}

void append_encoded(std::string& bytes, char32_t point, TextEncoding encoding) {
    if (encoding == TextEncoding::bytes) return append_utf8(bytes, point);
    const unsigned size =
        encoding == TextEncoding::utf16_little || encoding == TextEncoding::utf16_big ? 2 : 4;
    const bool is_big = encoding == TextEncoding::utf16_big || encoding == TextEncoding::utf32_big;
    const auto append_unit = [&](char32_t unit) {
        for (unsigned at = 0; at < size; ++at)
            bytes += static_cast<char>(unit >> 8 * (is_big ? size - 1 - at : at));
    };
    if (size == 4 || point <= 0xFFFF) return append_unit(point);
    append_unit(0xD800 + ((point - 0x10000) >> 10U));
    append_unit(0xDC00 + (point & 0x3FFU));
}

std::string as_shown(std::string_view bytes) {
    std::string text;
    TextDecoder decoder;
    decoder.feed(bytes, text);
    decoder.finish(text);
    return text;
}

}  // namespace

SavedText::SavedText(const Source& source) {
    const auto cards = text_of_card_images(source.text, source.name);
    std::string bytes = cards.value_or(source.text);
    if (is_named_vdc(without_gzip_suffix(source.name))) translate_vdc(bytes);
    std::istringstream stream(bytes);
    LineReader reader(stream, source.name);
    while (const auto line = reader.next()) {
        if (lines_.size() == limits::statements)
            throw InputError(reader.place(1),
                             "the file has more than " + counted(limits::statements, "line"));
        lines_.emplace_back(*line);
    }
    is_card_images_ = cards.has_value();
    encoding_ = reader.encoding();
    has_byte_characters_ =
        encoding_ == TextEncoding::ebcdic || (encoding_ == TextEncoding::bytes && !is_utf8(bytes));
    const std::u32string points = characters_of(bytes, encoding_);
    has_order_mark_ = points.starts_with(byte_order_mark);
    line_end_ = commonest_line_end(points);
}

std::string SavedText::encode(std::string_view text) const {
    std::u32string points = characters_of(text, TextEncoding::bytes);
    std::string bytes;
    if (has_byte_characters_) {
        bytes = as_single_bytes(points, encoding_);
    } else {
        if (has_order_mark_) append_encoded(bytes, byte_order_mark, encoding_);
        for (const char32_t point : points) append_encoded(bytes, point, encoding_);
    }
    return as_shown(bytes) == as_shown(text) ? bytes : std::string(text);
}

}  // namespace ispra::assembler
