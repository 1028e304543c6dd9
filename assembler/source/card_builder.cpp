#include "assembler/source/card_builder.hpp"

#include <algorithm>

#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

void CardBuilder::put(int column, std::string_view part) {
    if (part.empty()) return;
    const std::size_t start = part.data() - typed_.data();
    const std::size_t gap = typed_columns_.empty() ? 0 : typed_columns_.back();
    while (std::ssize(card_) < column - 1) add(' ', std::min(gap, start));
    int indent = indent_of(part);
    for (std::size_t at = 0; at < part.size(); ++at) {
        const int width = width_of(part[at], indent);
        for (int done = 0; done < width; ++done) add(done == 0 ? part[at] : ' ', start + at);
        indent += width;
    }
}

void CardBuilder::put_shifted(int shift, int last_blank_tab) {
    for (int column = shift; column < 0; ++column) add(' ', 0);
    int indent = 0;
    bool in_margin = true;
    const std::string_view text = strip_end(typed_);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char glyph = text[at];
        for (int left = width_of(glyph, indent), done = 0; done < left; ++done, ++indent) {
            // A margin may hold the marks of quoted mail and an editor's line numbers. Other text is kept.
            in_margin &= indent < shift && (is_space(glyph) || is_digit(glyph) || glyph == '>');
            const bool is_blank = glyph == '\t' && (done > 0 || std::ssize(card_) < last_blank_tab);
            if (!in_margin) add(is_blank ? ' ' : glyph, at);
        }
    }
}

int CardBuilder::indent_of(std::string_view part) const {
    int indent = 0;
    for (const char glyph : std::string_view(typed_.data(), part.data())) indent += width_of(glyph, indent);
    return indent;
}

void CardBuilder::add(char glyph, std::size_t typed_at) {
    card_ += glyph;
    typed_columns_.push_back(static_cast<std::uint16_t>(typed_at + 1));
}

}  // namespace ispra::assembler
