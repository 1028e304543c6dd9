#include "common/text/line_reader.hpp"

#include <algorithm>
#include <istream>
#include <utility>

#include "common/text/streams.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

constexpr std::size_t image_length = 80;

/// A column is a character, which may be several bytes.
constexpr std::size_t most_image_bytes = 4 * image_length;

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
    if (among_images_) return take_card_image();
    const std::size_t length = line_length(longest_);
    took_image_ = splits_images_ && length > image_length && is_run_of_images(length);
    if (took_image_) return take_card_image();
    if (length > longest_) {
        throw InputError(
            place(static_cast<int>(longest_) + 1),
            "the line is longer than " + counted(longest_, "character") + "; is this a text file?");
    }
    const std::string_view line = unread().substr(0, length);
    taken_ = std::min(taken_ + length + 1, text_.size());
    return line;
}

bool LineReader::at_end() { return taken_ == text_.size() && !fill(); }

bool LineReader::has_arrived() {
    const auto is_whole = [this] {
        return (among_images_ && unread().size() > most_image_bytes) || unread().size() > longest_ ||
               unread().find('\n') != std::string_view::npos;
    };
    while (!is_whole() && in_.rdbuf()->in_avail() > 0 && fill()) continue;
    return is_whole() || (ended_ && !unread().empty());
}

std::string_view LineReader::look_ahead(std::size_t most) {
    while (unread().size() < most && in_.rdbuf()->in_avail() > 0 && fill()) continue;
    return unread();
}

/// Reads on until the next line has ended, or is longer than `most`.
std::size_t LineReader::line_length(std::size_t most) {
    for (std::size_t searched = 0;;) {
        const std::size_t end = unread().find('\n', searched);
        if (end != std::string_view::npos) return end;
        searched = unread().size();
        if (searched > most || !fill()) return searched;
    }
}

/// The other long lines in a deck are raw cards, long remarks, and column-binary cards, which have at most
/// 160 characters and are written without blanks at the end. manual/file-formats.md gives the rules.
bool LineReader::is_run_of_images(std::size_t length) {
    const std::string_view line = unread().substr(0, length);
    if (line.starts_with("~raw") || line.starts_with('\0')) return false;
    if (line[image_length - 1] == '\0') return true;  // cards filled with NULs, which the last has lost
    if (length < 2 * image_length) return false;
    if (length > longest_) return line.find(' ') != std::string_view::npos;
    const bool has_end = length < unread().size();
    const bool is_whole_cards =
        length % image_length == 0 && (length > 2 * image_length || line.ends_with(' '));
    if (!has_end) return number_ == 1 || is_whole_cards;
    if (number_ > 1 || (length == 2 * image_length && !is_whole_cards)) return false;
    // An editor ends even a file of one line.
    return unread().size() == length + 1 && !fill();
}

std::string_view LineReader::take_card_image() {
    while (unread().size() <= most_image_bytes && unread().find('\n') == std::string_view::npos && fill())
        continue;
    const std::string_view rest = unread();
    std::size_t length = 0;
    for (std::size_t column = 0; column < image_length && length < rest.size() && rest[length] != '\n';
         ++column) {
        if (rest[length] == '\0') text_[taken_ + length] = ' ';
        length += std::max<std::size_t>(utf8_length(rest.substr(length)), 1);
    }
    among_images_ = !rest.substr(length).starts_with('\n');
    taken_ += length + (among_images_ ? 0 : 1);
    return rest.substr(0, length);
}

/// Adds at least one byte to the text, or says that the stream has ended.
bool LineReader::fill() {
    text_.erase(0, std::exchange(taken_, 0));
    const std::size_t before = text_.size();
    while (text_.size() == before && !ended_) {
        undecoded_.clear();
        ended_ = !take_arrived(*in_.rdbuf(), undecoded_);
        if (ended_) {
            decoder_.finish(text_);
        } else {
            decoder_.feed(undecoded_, text_);
        }
    }
    return text_.size() > before;
}

}  // namespace ispra
