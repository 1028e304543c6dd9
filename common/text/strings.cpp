#include "common/text/strings.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include <fmt/core.h>

#include "common/text/encodings.hpp"

namespace ispra {
namespace {

unsigned byte_at(std::string_view text, std::size_t at) { return static_cast<unsigned char>(text[at]); }

/// Unicode sets these aside for ever, and XML and PDF writers refuse them.
bool is_noncharacter(std::string_view sequence) {
    if (sequence.starts_with("\xEF\xB7")) return byte_at(sequence, 2) >= 0x90 && byte_at(sequence, 2) <= 0xAF;
    const bool ends_plane = sequence.ends_with("\xBF\xBE") || sequence.ends_with("\xBF\xBF");
    return ends_plane && (byte_at(sequence, sequence.size() - 3) & 0x0FU) == 0x0F;
}

/// C0 and C1 controls, the marks that reorder text on the screen, and noncharacters.
bool is_control(std::string_view sequence) {
    if (sequence.size() == 1) return byte_at(sequence, 0) < 0x20 || byte_at(sequence, 0) == 0x7F;
    if (sequence.size() == 2) return byte_at(sequence, 0) == 0xC2 && byte_at(sequence, 1) < 0xA0;
    if (is_noncharacter(sequence)) return true;
    const unsigned last = byte_at(sequence, 2);
    return (sequence.starts_with("\xE2\x80") && last >= 0xAA && last <= 0xAE) ||
           (sequence.starts_with("\xE2\x81") && last >= 0xA6 && last <= 0xA9);
}

/// Empty for a character that can be seen, and for a control code that is best known by its number.
std::string_view name_if_invisible(char32_t point) {
    constexpr std::array<std::pair<char32_t, std::string_view>, 14> names = {
        {{0x00, "a NUL"},
         {0x07, "a bell character"},
         {0x08, "a backspace"},
         {0x0A, "a line feed"},
         {0x0B, "a vertical tab"},
         {0x0C, "a form feed"},
         {0x0D, "a carriage return"},
         {0x1A, "a Ctrl-Z"},
         {0x7F, "a delete character"},
         {0xA0, "a no-break space"},
         {0xAD, "a soft hyphen"},
         {0x200B, "a zero-width space"},
         {0x202F, "a narrow no-break space"},
         {0xFEFF, "a byte-order mark"}}};
    for (const auto& entry : names) {
        if (entry.first == point) return entry.second;
    }
    const auto within = [point](char32_t first, char32_t last) { return point >= first && point <= last; };
    if (within(0x80, 0x9F)) return "an invisible control character";
    if (within(0x200E, 0x200F) || within(0x202A, 0x202E) || within(0x2066, 0x2069) || point == 0x61C)
        return "an invisible mark of writing direction";
    if (within(0x300, 0x36F)) return "an accent for the character before it";
    if ((point != ' ' && is_space(point)) || point == 0x1680 || point == 0x2800 || point == 0x3164)
        return "an unusual kind of space";
    const bool is_unseen = has_no_width(point) || within(0x2028, 0x2029) || within(0x2061, 0x206F) ||
                           within(0x180B, 0x180F) || within(0xFE00, 0xFE0F) || within(0xE0000, 0xE01EF);
    return is_unseen ? "an invisible character" : "";
}

}  // namespace

std::string to_upper(std::string_view text) {
    std::string capitals(text);
    for (char& letter : capitals) letter = to_upper(letter);
    return capitals;
}

std::optional<std::int64_t> parse_number(std::string_view text) {
    std::int64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != text.data() + text.size() || text.starts_with('-'))
        return std::nullopt;
    return number;
}

std::size_t utf8_length(std::string_view text) {
    if (text.empty()) return 0;
    const unsigned lead = byte_at(text, 0);
    if (lead < 0x80) return 1;
    const std::size_t length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || text.size() < length) return 0;
    // These bounds rule out overlong forms, surrogates and values past the end of Unicode.
    const unsigned lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (byte_at(text, 1) < lowest || byte_at(text, 1) > highest) return 0;
    const auto continues = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; };
    return std::ranges::all_of(text.substr(1, length - 1), continues) ? length : 0;
}

std::string printable(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const std::size_t length = utf8_length(text);
        const std::string_view sequence = text.substr(0, std::max<std::size_t>(length, 1));
        if (length > 0 && !is_control(sequence)) {
            shown += sequence;
        } else {
            for (std::size_t at = 0; at < sequence.size(); ++at) {
                shown += fmt::format("\\x{:02X}", byte_at(sequence, at));
            }
        }
        text.remove_prefix(sequence.size());
    }
    return shown;
}

std::optional<std::string> invisible_name(std::string_view text) {
    if (text.starts_with('\t')) return "a tab";
    const auto character = text.empty() ? std::nullopt : first_character(text, true, TextEncoding::bytes);
    const std::string_view name = character ? name_if_invisible(character->point) : "";
    if (name.empty()) return std::nullopt;
    if (character->length == 1) return fmt::format("{} (byte 0x{:02X})", name, byte_at(text, 0));
    return fmt::format("{} (U+{:04X})", name, std::uint32_t{character->point});
}

std::string describe_glyph(std::string_view text) {
    if (text.empty()) return "the end of the line";
    if (auto name = invisible_name(text)) return std::move(*name);
    const std::string_view sequence = text.substr(0, utf8_length(text));
    if (sequence.empty() || is_control(sequence)) return fmt::format("byte 0x{:02X}", byte_at(text, 0));
    return fmt::format("'{}'", sequence);
}

std::string expand_tabs(std::string_view text) {
    constexpr std::size_t tab_width = 8;
    std::string expanded;
    std::size_t column = 0;
    for (const char byte : text) {
        const std::size_t count = byte == '\t' ? tab_width - column % tab_width : 1;
        expanded.append(count, byte == '\t' ? ' ' : byte);
        if ((static_cast<unsigned char>(byte) & 0xC0U) != 0x80) column += count;
    }
    return expanded;
}

std::string_view without_gzip_suffix(std::string_view file) {
    return file.ends_with(".gz") || file.ends_with(".GZ") ? file.substr(0, file.size() - 3) : file;
}

std::string counted(std::uint64_t count, std::string_view noun) {
    std::string thousands;
    std::uint64_t rest = count;
    for (; rest >= 1000; rest /= 1000) thousands = fmt::format(",{:03}{}", rest % 1000, thousands);
    return fmt::format("{}{} {}{}", rest, thousands, noun, count == 1 ? "" : "s");
}

}  // namespace ispra
