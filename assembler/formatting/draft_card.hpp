#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

/// A line that is being set out, column by column. It has the letters as they were typed, blanks in place of
/// tabs, and no limit to its length. Columns count from 1.
class DraftCard {
public:
    /// Starts with the columns that the assembler gave to `line`. `typed` is all of that line's text.
    DraftCard(const SourceLine& line, std::string_view typed);

    /// What was typed and has no place on the card, apart from the marks of quoted mail: a line number.
    const std::string& left_out() const { return left_out_; }

    int width() const { return static_cast<int>(columns_.size()); }
    bool is_blank(int first, int last) const;

    /// Moves everything from column `from` on, so that it starts in `to`. Only blanks may be covered.
    void move(int from, int to);

    /// Likewise, but an identification after column 72 stays where it is if there is room.
    void move_statement(int from, int to);

    /// Writes ASCII over the columns from `first` on. The text must outlive the card.
    void write(int first, std::string_view text);

    std::string text() const;

private:
    void trim();

    std::vector<std::string_view> columns_;
    std::string left_out_;
    bool numbered_on_the_right_;
};

}  // namespace ispra::assembler
