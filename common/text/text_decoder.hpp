#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace ispra {

/// How text is stored. `bytes` is UTF-8, in which a byte that is no part of a character is Windows-1252.
enum class TextEncoding : std::uint8_t { bytes, utf16_little, utf16_big, utf32_little, utf32_big, ebcdic };

/// The longest run of padding and other unseen characters that is passed over.
inline constexpr std::size_t max_padding = 1U << 20U;

/// The one place that knows the ways in which people save text. It turns any of them into the text that the
/// editor showed: UTF-8 with an LF after each line, a blank for each kind of space, and no byte-order marks,
/// zero-width characters, Ctrl-Z or NUL padding. Files joined by `cat` may each have their own encoding.
/// Tabs and other control characters are left for the reader to judge.
class TextDecoder {
public:
    /// In a printout a carriage return does not end the line: what follows is printed over it.
    enum class Returns : std::uint8_t { end_lines, kept };

    explicit TextDecoder(Returns returns = Returns::end_lines) : returns_(returns) {}

    /// Adds to `text` what the next bytes of the file say. They may be cut anywhere.
    void feed(std::string_view bytes, std::string& text);

    /// Adds what was held back, at the end of the file.
    void finish(std::string& text);

    TextEncoding encoding() const { return encoding_; }

private:
    std::size_t decode(std::string_view bytes, bool last, std::string& text);
    std::size_t copy_plain_text(std::string_view bytes, std::string& text);
    void put(char32_t point, std::string& text);
    bool hold(char32_t point, std::string& text);
    void end_line(std::string& text);
    void release_returns(std::string& text);
    void release(std::string& text);

    Returns returns_;
    TextEncoding encoding_ = TextEncoding::bytes;
    std::string undecoded_;
    bool started_ = false;
    bool has_text_ = false;  ///< zeros before any text are no padding
    bool in_line_ = false;

    // What these mean depends on what follows them.
    std::size_t held_ = 0;  ///< characters since the last one shown
    std::size_t returns_held_ = 0;
    std::size_t zeros_held_ = 0;
    std::optional<std::size_t> ends_after_control_z_;
};

}  // namespace ispra
