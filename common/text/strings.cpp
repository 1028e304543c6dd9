#include "common/text/strings.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/core.h>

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

std::string describe_glyph(std::string_view text) {
    if (text.empty()) return "the end of the line";
    if (text[0] == '\t') return "a tab";
    const std::string_view sequence = text.substr(0, utf8_length(text));
    if (sequence.empty() || is_control(sequence)) return fmt::format("byte 0x{:02X}", byte_at(text, 0));
    return fmt::format("'{}'", sequence);
}

std::string counted(std::uint64_t count, std::string_view noun) {
    std::string digits = std::to_string(count);
    for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
    return fmt::format("{} {}{}", digits, noun, count == 1 ? "" : "s");
}

}  // namespace ispra
