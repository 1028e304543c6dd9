#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "assembler/base/options.hpp"
#include "assembler/base/target.hpp"

namespace ispra::assembler {

inline constexpr int usual_tab_width = 8;

/// How the text of a file differs from card columns. It is decided once for the whole file.
struct TextLayout {
    Language language = Language::autocoder;  ///< of the first line
    int shift = 0;                            ///< how far right of their card columns the fields stand
    int tab_width = 0;                        ///< 0 if tabs only separate the fields
    bool by_words = false;                    ///< the fields keep to no columns
    bool tab_stops_seen = false;              ///< tabs bring fields to their columns, so their width is sure
    bool numbered_on_the_right = false;       ///< columns 73-80 are taken
};

/// What all the lines of one file share.
struct SourceFile {
    std::string name;
    TextLayout layout;
    MachineType machine = MachineType::ibm1401;
};

/// Stands on a card for any character that is neither printable ASCII nor a tab.
inline constexpr char foreign_glyph = '\x7F';

/// A line of a file, or one that a macro generated from a line of a file.
struct SourceLine {
    const SourceFile* file = nullptr;
    int number = 0;
    bool is_ascii = true;
    bool substituted = false;      ///< parameters may have pushed its operands past column 72
    bool by_words = false;         ///< its fields were found by their order, and not by their columns
    bool doubtful_remark = false;  ///< what was taken as its remark may have been meant as operands
    std::string_view text;         ///< as typed
    std::string_view tidy;         ///< that, moved into card columns
    std::string_view card;         ///< that in capitals, one byte to a column, and never shorter than a card
    std::span<const std::uint16_t> typed_columns;  ///< for each column of `tidy`; empty if nothing moved

    const SourceLine* caller = nullptr;  ///< the line that called the macro or asked for the routine

    MachineType machine() const { return file->machine; }
    bool is_for_1410() const { return machine() == MachineType::ibm1410; }
    const Target& target() const { return target_of(machine()); }

    /// Columns count from 1, and `last` is included.
    std::string_view columns(std::size_t first, std::size_t last) const {
        return card.substr(first - 1, last - first + 1);
    }

    /// Where in `text` a column of the card came from. A tab counts as one.
    int typed_column(int column) const;

    /// Where a column of the card is in an editor, for a message that tells how to type a line.
    int shown_column(int column) const { return column + (substituted ? 0 : file->layout.shift); }

    /// The line of the main source that this one comes from.
    const SourceLine& root() const { return caller == nullptr ? *this : caller->root(); }
};

/// Fills the card for a line of text, and leaves alone the columns after it.
void fill_card(std::string_view text, bool is_ascii, std::span<char> card);

/// The bytes of the column that starts `text`.
std::size_t column_bytes(std::string_view text);

/// A typed line without its first columns, and those columns alone.
std::string_view skip_columns(std::string_view text, std::size_t count);
std::string_view first_columns(std::string_view text, std::size_t count);

/// Some columns of a card.
struct Span {
    const SourceLine* line = nullptr;
    std::string_view text;  ///< a view of `line->card`

    /// Everything on the line but the blanks around it.
    static Span whole(const SourceLine& line);

    int column() const { return static_cast<int>(text.data() - line->card.data()) + 1; }

    /// The same columns in the letter case and characters that they were written in.
    std::string_view written() const;

    /// `text`, with any foreign characters as they were written, to make another line from.
    std::string spelled() const;

    /// Where it stands in the line as it was typed.
    int typed_column() const { return line->typed_column(column()); }
    int typed_length() const;
    bool was_typed_with_tab() const;

    /// "starts in column 15; it belongs in 16".
    std::string misplaced_from(int proper_column) const;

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
