#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "common/text/errors.hpp"

namespace ispra {

/// The longest line that any reader takes, in bytes.
inline constexpr std::size_t max_line_length = 65536;

/// The length of the first line of `text`, without its CR or LF.
std::size_t find_line_end(std::string_view text);

/// Reads text as people save it, a line at a time: any line ends, a byte-order mark, UTF-16, a final Ctrl-Z.
/// It takes from the stream only what has arrived, so it serves pipes and terminals too.
class LineReader {
public:
    LineReader(std::istream& in, std::string file, std::size_t longest = max_line_length);

    /// The next line without its end, valid until the next call. UTF-16 comes as UTF-8; other bytes come as
    /// they are. Throws InputError at a line that is too long.
    std::optional<std::string_view> next();

    /// Waits, if it must, to learn whether another line follows.
    bool at_end();

    /// The text after the last line taken, as far as it has arrived and up to about `most` bytes.
    std::string_view look_ahead(std::size_t most);

    /// A column of the last line taken.
    Place place(int column = 0) const { return {file_, number_, column}; }
    std::int64_t line_number() const { return number_; }

private:
    enum class Encoding : std::uint8_t { unknown, bytes, utf16_little, utf16_big };

    bool fill();
    void detect_encoding();
    void decode_utf16();
    std::string_view unread() const { return std::string_view(text_).substr(taken_); }

    std::istream& in_;
    std::string file_;
    std::size_t longest_;
    Encoding encoding_ = Encoding::unknown;
    std::string undecoded_;
    std::string text_;
    std::size_t taken_ = 0;
    std::int64_t number_ = 0;
    bool after_carriage_return_ = false;
};

}  // namespace ispra
