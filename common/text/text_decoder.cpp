#include "common/text/text_decoder.hpp"

#include <algorithm>
#include <utility>

#include "common/text/encodings.hpp"

namespace ispra {
namespace {

constexpr char32_t control_z = 0x1A;

bool is_line_feed(char32_t point) {
    return point == '\n' || point == 0x85 || point == 0x2028 || point == 0x2029;
}

/// 1 unless the byte is printable ASCII or LF. It has no branch, so that many can be tested at once.
std::uint8_t needs_decoding(char byte) {
    return static_cast<std::uint8_t>(static_cast<std::uint8_t>(byte - ' ') > '~' - ' ') &
           static_cast<std::uint8_t>(byte != '\n');
}

std::size_t plain_length(std::string_view bytes) {
    constexpr std::size_t block = 32;
    const char* const data = bytes.data();
    std::size_t length = 0;
    for (; length + block <= bytes.size(); length += block) {
        std::uint8_t found = 0;
        for (std::size_t at = 0; at < block; ++at) found |= needs_decoding(data[length + at]);
        if (found != 0) break;
    }
    while (length < bytes.size() && needs_decoding(data[length]) == 0) ++length;
    return length;
}

}  // namespace

void TextDecoder::feed(std::string_view bytes, std::string& text) {
    if (undecoded_.empty()) {
        undecoded_ = bytes.substr(decode(bytes, false, text));
    } else {
        undecoded_ += bytes;
        undecoded_.erase(0, decode(undecoded_, false, text));
    }
}

void TextDecoder::finish(std::string& text) {
    decode(std::exchange(undecoded_, {}), true, text);
    release_returns(text);
}

/// Gives the number of bytes used.
std::size_t TextDecoder::decode(std::string_view bytes, bool last, std::string& text) {
    if (!started_ && !bytes.empty()) {
        const auto is_ebcdic = starts_as_ebcdic(bytes, last);
        if (!is_ebcdic) return 0;
        if (*is_ebcdic) encoding_ = TextEncoding::ebcdic;
    }
    std::string_view rest = bytes;
    while (!rest.empty()) {
        if (!in_line_ || ends_after_control_z_) {
            const auto encoding = encoding_of_line(rest, last, encoding_);
            if (!encoding) break;
            encoding_ = *encoding;
        }
        std::size_t used = copy_plain_text(rest, text);
        if (used == 0) {
            const auto character = first_character(rest, last, encoding_);
            if (!character) break;
            put(character->point, text);
            used = character->length;
        }
        started_ = true;
        rest.remove_prefix(used);
    }
    return bytes.size() - rest.size();
}

/// Nearly all text needs no decoding, and is copied in bulk.
std::size_t TextDecoder::copy_plain_text(std::string_view bytes, std::string& text) {
    if (encoding_ != TextEncoding::bytes || held_ > 0) return 0;
    std::size_t length = plain_length(bytes);
    // The first character of a line may prove to be half of a wide one.
    if (length > 1 && bytes[length - 2] == '\n' && bytes[length - 1] != '\n') --length;
    if (length == 0) return 0;
    text += bytes.substr(0, length);
    in_line_ = text.back() != '\n';
    has_text_ = true;
    return length;
}

void TextDecoder::put(char32_t point, std::string& text) {
    if (held_ < max_padding && hold(point, text)) {
        ++held_;
        return;
    }
    if (is_line_feed(point)) {
        if (std::exchange(returns_held_, 0) == 0) end_line(text);
        if (!ends_after_control_z_) held_ = 0;
        return;
    }
    // Padding with no end is shown, so that it meets the reader's limit on a line.
    const bool is_endless = held_ >= max_padding && (point == 0 || point == control_z || has_no_width(point));
    release(text);
    if (is_endless) held_ = max_padding;
    if (point == '\r' && returns_ == Returns::end_lines) point = '\n';
    append_utf8(text, is_space(point) ? ' ' : point);
    in_line_ = point != '\r' && point != '\n';
    has_text_ = has_text_ || point != 0;
}

/// Takes a character that shows as nothing, or whose meaning depends on what follows.
bool TextDecoder::hold(char32_t point, std::string& text) {
    if (point == '\r') {
        if (returns_ == Returns::kept) return ends_after_control_z_.has_value();
        // One that comes straight after an LF belongs to that line end.
        if (has_text_ && !in_line_ && held_ == 0 && !ends_after_control_z_) return true;
        // Any number of them before an LF end one line. Without the LF, each ends its own.
        if (returns_held_++ == 0) end_line(text);
    } else if (point == control_z) {
        release_returns(text);
        ends_after_control_z_ = 0;
    } else if (point == 0 && has_text_) {
        if (in_line_ && !ends_after_control_z_) ++zeros_held_;
    } else {
        return has_no_width(point);
    }
    return true;
}

void TextDecoder::end_line(std::string& text) {
    zeros_held_ = 0;
    if (ends_after_control_z_) {
        ++*ends_after_control_z_;
    } else {
        text += '\n';
        in_line_ = false;
        has_text_ = true;
    }
}

/// The first of them has already ended its line.
void TextDecoder::release_returns(std::string& text) {
    for (std::size_t count = std::exchange(returns_held_, 0); count > 1; --count) end_line(text);
}

/// More text follows, so what was held is not the end of a line or of the file.
void TextDecoder::release(std::string& text) {
    if (std::exchange(held_, 0) == 0) return;
    release_returns(text);
    if (const auto ends = std::exchange(ends_after_control_z_, std::nullopt)) {
        // Ctrl-Z ended a file to which another was joined. One line end may be its own.
        text.append(std::max<std::size_t>(*ends, 1) - (in_line_ ? 0 : 1), '\n');
        zeros_held_ = 0;
    }
    text.append(std::exchange(zeros_held_, 0), '\0');
}

}  // namespace ispra
