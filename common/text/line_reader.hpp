#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "common/text/errors.hpp"
#include "common/text/text_decoder.hpp"

namespace ispra {

/// The longest line that any reader takes, in bytes.
inline constexpr std::size_t max_line_length = 65536;

/// The length of the first line of `text`, without its CR or LF.
std::size_t find_line_end(std::string_view text);

/// Reads text as people save it, a line at a time; TextDecoder says what that covers.
/// It takes from the stream only what has arrived, so it serves pipes and terminals too.
class LineReader {
public:
    LineReader(std::istream& in, std::string file, std::size_t longest = max_line_length);

    /// The next line without its end, in UTF-8 and valid until the next call. Throws InputError at a line
    /// that is too long.
    std::optional<std::string_view> next();

    /// Waits, if it must, to learn whether another line follows.
    bool at_end();

    /// Whether `next` can give a line without waiting.
    bool has_arrived();

    /// The text after the last line taken, as far as it has arrived and up to about `most` bytes.
    std::string_view look_ahead(std::size_t most);

    /// A column of the last line taken.
    Place place(int column = 0) const { return {file_, number_, column}; }
    const std::string& file() const { return file_; }
    std::int64_t line_number() const { return number_; }

    /// From now on a line that is a run of 80-character card images comes a card at a time.
    void split_card_images() { splits_images_ = true; }

    /// Whether the last line taken was cut from such a run.
    bool took_card_image() const { return took_image_; }

    TextEncoding encoding() const { return decoder_.encoding(); }

private:
    bool fill();
    std::size_t line_length(std::size_t most);
    bool is_run_of_images(std::size_t length);
    std::string_view take_card_image();
    std::string_view unread() const { return {text_.data() + taken_, text_.size() - taken_}; }

    std::istream& in_;
    std::string file_;
    std::size_t longest_;
    TextDecoder decoder_;
    std::string undecoded_;
    std::string text_;
    std::size_t taken_ = 0;
    std::int64_t number_ = 0;
    bool ended_ = false;
    bool splits_images_ = false;
    bool among_images_ = false;
    bool took_image_ = false;
};

}  // namespace ispra
