#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ispra::assembler {

/// Builds a card from the parts of a typed line, and remembers where each column came from.
class CardBuilder {
public:
    /// `typed` has one byte to a column. Its tabs stop at every `tab_width` columns.
    CardBuilder(std::string_view typed, int tab_width) : typed_(typed), tab_width_(tab_width) {}

    /// Adds a view of the typed line, from `column` if the card has not passed it. A tab stays a tab, and
    /// blanks follow it to make up its width.
    void put(int column, std::string_view part);

    /// Adds the whole line, moved `shift` columns to the left. Tabs up to `last_blank_tab` become blanks.
    void put_shifted(int shift, int last_blank_tab);

    const std::string& card() const { return card_; }
    const std::vector<std::uint16_t>& typed_columns() const { return typed_columns_; }

    /// How many columns an editor shows to the left of a view of the typed line.
    int indent_of(std::string_view part) const;

private:
    int width_of(char glyph, int indent) const {
        return glyph == '\t' ? tab_width_ - indent % tab_width_ : 1;
    }
    void add(char glyph, std::size_t typed_at);

    std::string_view typed_;
    int tab_width_;
    std::string card_;
    std::vector<std::uint16_t> typed_columns_;
};

}  // namespace ispra::assembler
