#include "assembler/base/retyping.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "assembler/base/card_fields.hpp"

namespace ispra::assembler {
namespace {

int column_after(char glyph, int width, const TextLayout& layout) {
    const int tab = layout.tab_width == 0 ? usual_tab_width : layout.tab_width;
    return glyph == '\t' ? width + tab - width % tab : width + 1;
}

/// Follows a line as it was and as it will be, and lets each gap take up what it can of the difference.
class Retyper {
public:
    Retyper(std::string_view line, const TextLayout& layout) : layout_(layout) {
        for (; !line.empty(); line.remove_prefix(column_bytes(line))) line_ += line[0];
    }

    std::vector<Edit> with(std::span<const Edit> words) && {
        for (const Edit& word : words) {
            go_to(word.column - 1);
            edits_.push_back(word);
            at_ = std::min(at_ + word.length, line_.size());
            old_width_ += word.length;
            new_width_ += shown_width(word.text, layout_);
        }
        go_to(strip_end(line_).size());
        return std::move(edits_);
    }

private:
    std::string_view rest() const { return std::string_view(line_).substr(at_); }

    void go_to(std::size_t end) {
        while (at_ < std::min(end, line_.size())) {
            if (old_width_ != new_width_) adjust_gap();
            if (at_ >= end) return;
            // The blanks inside a constant are no gap.
            const bool starts_operand = at_ > 0 && line_[at_ - 1] == ',' && !edits_.empty();
            pass(std::max<std::size_t>(starts_operand ? text_length(rest()) : 0, 1));
        }
    }

    void pass(std::size_t count) {
        for (const char glyph : rest().substr(0, count)) {
            old_width_ = column_after(glyph, old_width_, layout_);
            new_width_ = column_after(glyph, new_width_, layout_);
        }
        at_ += count;
    }

    void adjust_gap() {
        const std::string_view gap = rest().substr(0, rest().size() - skip_space(rest()).size());
        const bool has_tab = gap.find('\t') != std::string_view::npos;
        int goal = old_width_;
        for (const char glyph : gap) goal = column_after(glyph, goal, layout_);
        const bool is_field = !layout_.by_words && starts_field(goal + 1 - layout_.shift, layout_.language);
        if (!is_field && (has_tab || gap.size() < 2)) return pass(gap.size());

        // Two blanks start a remark, and after a comma a third is the d-character.
        const int least = is_field ? 0 : std::min<int>(gap.size(), line_[at_ - 1] == ',' ? 3 : 2);
        const std::string filling = fill_to(std::max(goal, new_width_ + least), has_tab);
        if (filling != gap) replace(gap.size(), filling);
        at_ += gap.size();
        old_width_ = goal;
    }

    std::string fill_to(int goal, bool with_tabs) {
        std::string filling;
        while (new_width_ < goal) {
            filling += with_tabs && column_after('\t', new_width_, layout_) <= goal ? '\t' : ' ';
            new_width_ = column_after(filling.back(), new_width_, layout_);
        }
        return filling;
    }

    /// Edits that touch are joined, since editors disagree about their order.
    void replace(std::size_t length, const std::string& text) {
        const int column = static_cast<int>(at_) + 1;
        if (edits_.back().column + edits_.back().length != column)
            edits_.push_back({edits_.back().line, column});
        edits_.back().length += static_cast<int>(length);
        edits_.back().text += text;
    }

    std::string line_;  ///< one byte to a column
    TextLayout layout_;
    std::vector<Edit> edits_;
    std::size_t at_ = 0;
    int old_width_ = 0;
    int new_width_ = 0;
};

}  // namespace

std::vector<Edit> keeping_columns(std::string_view line, std::span<const Edit> words,
                                  const TextLayout& layout) {
    return Retyper(line, layout).with(words);
}

int shown_width(std::string_view text, const TextLayout& layout) {
    int width = 0;
    for (; !text.empty(); text.remove_prefix(column_bytes(text)))
        width = column_after(text[0], width, layout);
    return width;
}

std::string in_case_of(std::string_view typed, std::string_view word) {
    const auto is_small = [](char glyph) { return glyph >= 'a' && glyph <= 'z'; };
    std::string result(word);
    if (std::ranges::any_of(typed, is_letter) || std::ranges::none_of(typed, is_small)) return result;
    for (char& glyph : result) glyph = is_letter(glyph) ? static_cast<char>(glyph - 'A' + 'a') : glyph;
    return result;
}

bool starts_field(int column, Language language) {
    if (language == Language::autocoder) return column == operation_column || column == operand_column;
    constexpr std::array starts = {sps::operation_column,
                                   sps::a_column,
                                   sps::a_column + sps::address_width,
                                   sps::b_column,
                                   sps::b_column + sps::address_width,
                                   sps::d_column};
    return std::ranges::find(starts, column) != starts.end();
}

}  // namespace ispra::assembler
