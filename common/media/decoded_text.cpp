#include "common/media/decoded_text.hpp"

#include <algorithm>
#include <utility>

namespace ispra {
namespace {

constexpr std::size_t text_piece_size = 65536;
constexpr std::size_t telling_size = 1024;

bool is_control_byte(unsigned char byte) {
    return byte < ' ' && (byte < '\t' || byte > '\r' || byte == '\v');
}

}  // namespace

bool looks_like_text(std::string_view bytes) {
    TextDecoder decoder;
    std::string text;
    decoder.feed(bytes.substr(0, telling_size), text);
    if (bytes.size() < telling_size) decoder.finish(text);
    // A stray control character is a fault in a text, to be reported with its line. A zero among the first
    // few bytes is part of a length.
    auto faults = std::ranges::count_if(text, is_control_byte);
    for (std::size_t at = 0; (at = text.find("\xEF\xBF\xBD", at)) != std::string::npos; ++at) ++faults;
    return text.find('\0') >= 4 && faults * 32 <= std::ssize(text);
}

bool is_unmistakable_text(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF")) return true;
    TextDecoder decoder;
    std::string text;
    decoder.feed(bytes.substr(0, 8), text);
    decoder.finish(text);
    const bool is_wide =
        bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF") ||
        (decoder.encoding() != TextEncoding::bytes && decoder.encoding() != TextEncoding::ebcdic);
    if (!is_wide || !looks_like_text(bytes)) return false;
    // Nearly every character of wide text has a zero byte, which the frames after a length seldom have.
    bytes = bytes.substr(0, telling_size);
    return std::ranges::count(bytes, '\0') * 5 >= (std::ssize(bytes) - 2) * 2 ||
           bytes.starts_with("\xFF\xFE") ||
           (bytes.starts_with("\xFE\xFF") && !bytes.starts_with("\xFE\xFF\xFF"));
}

std::string_view DecodedText::read(Medium& medium, std::uint64_t offset, std::size_t length) {
    for (;;) {
        const std::uint64_t begin = pieces_[first_piece_].offset;
        if (offset >= begin && offset + length <= begin + window_.size()) break;
        // The window starts with the piece that holds `offset`, or the last one known.
        const std::size_t wanted =
            std::ranges::upper_bound(pieces_, offset, {}, &Piece::offset) - pieces_.begin() - 1;
        if (wanted < first_piece_ || wanted > next_piece_) {
            window_.clear();
            next_piece_ = wanted;
        } else {
            window_.erase(0, pieces_[wanted].offset - begin);
        }
        first_piece_ = wanted;
        if (!extend_window(medium)) break;
    }
    return std::string_view(window_).substr(
        std::min<std::uint64_t>(offset - pieces_[first_piece_].offset, window_.size()));
}

bool DecodedText::extend_window(Medium& medium) {
    const std::uint64_t begin = next_piece_ * text_piece_size;
    if (begin >= medium.size()) return false;
    TextDecoder decoder = pieces_[next_piece_].decoder;
    decoder.feed(bytes_at(medium, begin, text_piece_size), window_);
    if (begin + text_piece_size >= medium.size()) decoder.finish(window_);
    if (++next_piece_ == pieces_.size())
        pieces_.push_back({pieces_[first_piece_].offset + window_.size(), std::move(decoder)});
    return true;
}

}  // namespace ispra
