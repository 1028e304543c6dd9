#include "common/text/line_reader.hpp"

#include <algorithm>
#include <istream>
#include <utility>

#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::streamsize chunk_size = 65536;
constexpr char control_z = '\x1A';

void append_utf8(std::string& text, unsigned point) {
    if (point < 0x80) {
        text += static_cast<char>(point);
        return;
    }
    const unsigned tail = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> tail) | (point >> (6 * tail)));
    for (unsigned part = tail; part-- > 0;)
        text += static_cast<char>(0x80U | ((point >> (6 * part)) & 0x3FU));
}

}  // namespace

std::size_t find_line_end(std::string_view text) {
    // Searching a piece at a time keeps a file that has only one kind of line end from being read over and
    // over.
    constexpr std::size_t piece_size = 128;
    for (std::size_t at = 0; at < text.size(); at += piece_size) {
        const std::string_view piece = text.substr(at, piece_size);
        const std::size_t line_feed = piece.find('\n');
        const std::size_t end = std::min(line_feed, piece.substr(0, line_feed).find('\r'));
        if (end != std::string_view::npos) return at + end;
    }
    return text.size();
}

LineReader::LineReader(std::istream& in, std::string file, std::size_t longest)
    : in_(in), file_(std::move(file)), longest_(longest) {}

std::optional<std::string_view> LineReader::next() {
    if (at_end()) return std::nullopt;
    ++number_;
    std::size_t length = find_line_end(unread());
    while (length == unread().size() && length <= longest_ && fill()) {
        length += find_line_end(unread().substr(length));
    }
    if (length > longest_) {
        throw InputError(
            place(static_cast<int>(longest_) + 1),
            "the line is longer than " + counted(longest_, "character") + "; is this a text file?");
    }
    std::string_view line = unread().substr(0, length);
    const bool ended = length < unread().size();
    after_carriage_return_ = ended && unread()[length] == '\r';
    taken_ += length + (ended ? 1 : 0);
    return ended ? line : line.substr(0, line.find_last_not_of(control_z) + 1);
}

bool LineReader::at_end() {
    if (unread().empty() && !fill()) return true;
    if (std::exchange(after_carriage_return_, false) && unread()[0] == '\n') {
        ++taken_;
        return at_end();
    }
    // Old editors end a file with Ctrl-Z, sometimes repeated or followed by a line end.
    while (unread()[0] == control_z && unread().find_first_not_of("\x1A\r\n") == std::string_view::npos) {
        if (unread().size() > longest_) break;
        if (!fill()) return true;
    }
    return false;
}

std::string_view LineReader::look_ahead(std::size_t most) {
    while (unread().size() < most && in_.rdbuf()->in_avail() > 0) fill();
    return unread().substr(after_carriage_return_ && unread().starts_with('\n') ? 1 : 0);
}

/// Adds at least one byte to the text, or says that the stream has ended.
bool LineReader::fill() {
    text_.erase(0, std::exchange(taken_, 0));
    const std::size_t before = text_.size();
    std::streambuf& source = *in_.rdbuf();
    while (text_.size() == before) {
        const bool more = source.sgetc() != std::streambuf::traits_type::eof();
        if (more) {
            const std::size_t had = undecoded_.size();
            const std::streamsize wanted = std::clamp<std::streamsize>(source.in_avail(), 1, chunk_size);
            undecoded_.resize(had + wanted);
            undecoded_.resize(had + source.sgetn(&undecoded_[had], wanted));
            if (encoding_ == Encoding::unknown && undecoded_.size() < 3 && undecoded_.back() != '\n')
                continue;
        }
        if (encoding_ == Encoding::unknown) detect_encoding();
        if (encoding_ != Encoding::bytes) decode_utf16();
        if (encoding_ == Encoding::bytes || !more) text_ += std::exchange(undecoded_, {});
        if (!more) break;
    }
    return text_.size() > before;
}

void LineReader::detect_encoding() {
    const std::string_view start = undecoded_;
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    const auto zero_halves = [&](std::size_t half) {
        return start.size() >= 4 && start[half] == 0 && start[half + 2] == 0 && start[1 - half] != 0 &&
               start[3 - half] != 0;
    };
    const bool little_mark = start.starts_with("\xFF\xFE");
    const bool big_mark = start.starts_with("\xFE\xFF");
    encoding_ = little_mark || zero_halves(1) ? Encoding::utf16_little
                : big_mark || zero_halves(0)  ? Encoding::utf16_big
                                              : Encoding::bytes;
    undecoded_.erase(0, little_mark || big_mark ? 2 : start.starts_with("\xEF\xBB\xBF") ? 3 : 0);
}

void LineReader::decode_utf16() {
    const std::size_t high = encoding_ == Encoding::utf16_big ? 0 : 1;
    const auto unit = [&](std::size_t at) -> unsigned {
        return static_cast<unsigned char>(undecoded_[at + high]) * 256U +
               static_cast<unsigned char>(undecoded_[at + 1 - high]);
    };
    std::size_t at = 0;
    for (; at + 2 <= undecoded_.size(); at += 2) {
        unsigned point = unit(at);
        if (point >> 10U == 0xD800 >> 10U) {
            if (at + 4 > undecoded_.size()) break;
            if (unit(at + 2) >> 10U == 0xDC00 >> 10U) {
                at += 2;
                point = 0x10000 + ((point & 0x3FFU) << 10U) + (unit(at) & 0x3FFU);
            }
        }
        append_utf8(text_, point);
    }
    undecoded_.erase(0, at);
}

}  // namespace ispra
