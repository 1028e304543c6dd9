#include "assembler/formatting/draft_card.hpp"

#include <algorithm>

#include "assembler/base/card_fields.hpp"
#include "common/machine/areas.hpp"

namespace ispra::assembler {
namespace {

constexpr std::string_view empty_column = " ";

std::vector<std::string_view> typed_glyphs(std::string_view text) {
    std::vector<std::string_view> glyphs;
    while (!text.empty()) {
        const std::size_t length = column_bytes(text);
        glyphs.push_back(text[0] == '\t' ? empty_column : text.substr(0, length));
        text.remove_prefix(length);
    }
    return glyphs;
}

}  // namespace

DraftCard::DraftCard(const SourceLine& line, std::string_view typed)
    : numbered_on_the_right_(line.file->layout.numbered_on_the_right) {
    std::vector<std::string_view> glyphs = typed_glyphs(typed);
    if (line.typed_columns.empty() && !line.tidy.empty()) {
        columns_ = std::move(glyphs);
        trim();
        return;
    }
    std::ptrdiff_t taken = 0;
    for (const int from : line.typed_columns) {
        const bool is_gap = columns_.size() < line.card.size() && is_space(line.card[columns_.size()]);
        columns_.push_back(is_gap ? empty_column : glyphs[from - 1]);
        if (is_gap) continue;
        glyphs[from - 1] = empty_column;
        taken = from;
    }
    // The assembler reads only the start of a very long line.
    const auto unread = taken == 0 ? glyphs.end() : glyphs.begin() + taken;
    trim();
    columns_.insert(columns_.end(), unread, glyphs.end());
    trim();
    std::for_each(glyphs.begin(), unread, [this](std::string_view glyph) {
        if (glyph != empty_column && glyph != ">" && glyph != "\f") left_out_ += glyph;
    });
}

bool DraftCard::is_blank(int first, int last) const {
    return std::all_of(columns_.begin() + std::min(first - 1, width()),
                       columns_.begin() + std::min(last, width()),
                       [](std::string_view glyph) { return glyph == empty_column; });
}

void DraftCard::move(int from, int to) {
    if (from > width()) return;
    const auto start = columns_.begin() + from - 1;
    if (to >= from) {
        columns_.insert(start, to - from, empty_column);
    } else {
        columns_.erase(start - (from - to), start);
    }
}

void DraftCard::move_statement(int from, int to) {
    constexpr int beyond = last_operand_column + 1;
    const bool is_identified =
        from < beyond && width() >= beyond && width() <= card_columns &&
        is_blank(last_operand_column,
                 numbered_on_the_right_ ? last_operand_column : identification_column - 1);
    move(from, to);
    const int moved = beyond + to - from;
    if (is_identified && (moved < beyond || is_blank(last_operand_column, moved - 1))) move(moved, beyond);
}

void DraftCard::write(int first, std::string_view text) {
    columns_.resize(std::max(columns_.size(), first - 1 + text.size()), empty_column);
    for (std::size_t at = 0; at < text.size(); ++at) columns_[first - 1 + at] = text.substr(at, 1);
    trim();
}

std::string DraftCard::text() const {
    std::string result;
    for (const std::string_view glyph : columns_) result += glyph;
    return result;
}

void DraftCard::trim() {
    while (!columns_.empty() && columns_.back() == empty_column) columns_.pop_back();
}

}  // namespace ispra::assembler
