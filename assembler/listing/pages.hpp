#pragma once

#include <string>
#include <string_view>

namespace ispra::assembler {

/// The text of a listing, written by print position and broken into pages with headings.
class Pages {
public:
    Pages(std::size_t expected_lines, int lines_per_page);

    /// These show from the next page on.
    void set_title(std::string_view title, std::string_view identification);
    void set_column_heads(std::string_view heads) { column_heads_ = heads; }

    void break_page() { lines_left_ = 0; }

    /// Starts `text` at a print position, or one blank after what has already passed that. It may be anything
    /// that a user typed.
    void put(int position, std::string_view text);

    /// Likewise for text that is known to be printable ASCII.
    void put_plain(int position, std::string_view text) {
        if (!text.empty()) write(position, text, static_cast<int>(text.size()));
    }

    /// Ends a number at a print position, with zeros before it to make up `digits`.
    void put_number(int last_position, int number, int digits = 1);

    void end_line();

    std::string text() && { return std::move(text_); }

private:
    void write(int position, std::string_view text, int width);
    void write_heading();

    int lines_per_page_;
    std::string text_;
    std::string line_;  ///< blank from `used_` on
    std::size_t used_ = 0;
    int position_ = 1;  ///< the next to be printed
    std::string title_;
    std::string identification_;
    std::string_view column_heads_;
    int page_ = 0;
    int lines_left_ = 0;
};

}  // namespace ispra::assembler
