#include "assembler/language_server/screening.hpp"

#include <algorithm>
#include <charconv>

#include <fmt/format.h>

#include "assembler/language_server/features/refusal.hpp"
#include "assembler/language_server/limits.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

constexpr std::string_view replacement_character = "\xEF\xBF\xBD";
constexpr std::size_t escape_length = 6;
constexpr unsigned high_surrogates = 0xD800;
constexpr unsigned low_surrogates = 0xDC00;

/// Whether the text starts with the escape of one of the 1,024 code units from `first`.
bool starts_with_escape(std::string_view text, unsigned first) {
    unsigned unit = 0;
    if (text.size() < escape_length || !text.starts_with("\\u")) return false;
    std::from_chars(text.data() + 2, text.data() + escape_length, unit, 16);
    return (unit & ~0x3FFU) == first;
}

/// The bytes of the character or the escape that starts the text; 0 if it is faulty.
std::size_t sound_length(std::string_view text) {
    if (text[0] != '\\') return static_cast<unsigned char>(text[0]) < 0x80 ? 1 : utf8_length(text);
    if (starts_with_escape(text, high_surrogates))
        return starts_with_escape(text.substr(escape_length), low_surrogates) ? 2 * escape_length : 0;
    return starts_with_escape(text, low_surrogates) ? 0 : std::min<std::size_t>(2, text.size());
}

}  // namespace

std::string screened(std::string_view message) {
    if (message.size() > limits::message_bytes)
        throw Refusal(fmt::format("A message cannot be larger than {} MiB.", limits::message_bytes >> 20U));
    std::string result;
    std::size_t copied = 0;
    bool in_string = false;
    int depth = 0;
    for (std::size_t at = 0; at < message.size();) {
        const char byte = message[at];
        in_string ^= byte == '"';
        if (!in_string && (byte == ']' || byte == '}')) --depth;
        if (!in_string && (byte == '[' || byte == '{') && ++depth > limits::nesting)
            throw Refusal(fmt::format("A message cannot be nested more than {} deep.", limits::nesting));
        if (const std::size_t length = sound_length(message.substr(at)); length > 0) {
            at += length;
            continue;
        }
        result.append(message.substr(copied, at - copied)).append(replacement_character);
        copied = at += byte == '\\' ? escape_length : 1;
    }
    return result.append(message.substr(copied));
}

}  // namespace ispra::language_server
