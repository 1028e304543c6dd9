#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <string_view>

#include "assembler/diagnostics/diagnostic.hpp"

namespace ispra::assembler {

/// How a file whose fields are separated by tabs uses them.
struct TabHabits {
    int before_operation = 1;  ///< on a line with no label
    int before_operands = 1;   ///< at most; more tabs than this lead to a remark
};

/// What all the lines of one file share.
struct SourceFile {
    std::string name;
    TabHabits tabs;
};

/// Stands on a card for any character that is neither printable ASCII nor a tab.
inline constexpr char foreign_glyph = '\x7F';

/// A line of a file, or one that a macro generated from a line of a file.
struct SourceLine {
    const SourceFile* file = nullptr;
    int number = 0;
    bool is_ascii = true;
    bool substituted = false;  ///< parameters may have pushed its operands past column 72
    std::string_view text;     ///< as written
    std::string_view card;     ///< in capitals, one byte to a column, and never shorter than a card

    const SourceLine* caller = nullptr;  ///< the line that called the macro or asked for the routine

    /// Columns count from 1, and `last` is included.
    std::string_view columns(std::size_t first, std::size_t last) const {
        return card.substr(first - 1, last - first + 1);
    }

    /// The line of the main source that this one comes from.
    const SourceLine& root() const { return caller == nullptr ? *this : caller->root(); }
};

/// Fills the card for a line of text, and leaves alone the columns after it.
void fill_card(std::string_view text, bool is_ascii, std::span<char> card);

/// Some columns of a card.
struct Span {
    const SourceLine* line = nullptr;
    std::string_view text;  ///< a view of `line->card`

    /// Everything on the line but the blanks around it.
    static Span whole(const SourceLine& line);

    int column() const { return static_cast<int>(text.data() - line->card.data()) + 1; }

    /// The same columns in the letter case and characters that they were written in.
    std::string_view written() const;

    Excerpt excerpt() const;
};

constexpr bool is_space(char glyph) { return glyph == ' ' || glyph == '\t'; }
constexpr bool is_digit(char glyph) { return glyph >= '0' && glyph <= '9'; }
constexpr bool is_sign(char glyph) { return glyph == '+' || glyph == '&' || glyph == '-'; }
constexpr bool is_letter(char glyph) { return glyph >= 'A' && glyph <= 'Z'; }

// Each of these gives a view of its argument even when that is empty, so that it still has a column.

constexpr std::string_view skip_space(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    return text;
}

constexpr std::string_view strip_end(std::string_view text) {
    constexpr std::string_view padding = "        ";  // most of a card is blank
    while (text.ends_with(padding)) text.remove_suffix(padding.size());
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

constexpr std::string_view strip(std::string_view text) { return skip_space(strip_end(text)); }

constexpr std::string_view first_word(std::string_view text) {
    const std::string_view rest = skip_space(text);
    std::size_t length = 0;
    while (length < rest.size() && !is_space(rest[length])) ++length;
    return length == 0 ? text.substr(0, 0) : rest.substr(0, length);
}

/// What follows `part` in `text`, of which it is a view.
constexpr std::string_view after(std::string_view part, std::string_view text) {
    return text.substr(part.data() + part.size() - text.data());
}

constexpr bool all_digits(std::string_view text) {
    return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

}  // namespace ispra::assembler
