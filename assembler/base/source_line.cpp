#include "assembler/base/source_line.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "assembler/base/limits.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {

std::string_view skip_columns(std::string_view text, std::size_t count) {
    for (; count > 0 && !text.empty(); --count) text.remove_prefix(column_bytes(text));
    return text;
}

std::string_view first_columns(std::string_view text, std::size_t count) {
    return text.substr(0, text.size() - skip_columns(text, count).size());
}

std::size_t column_bytes(std::string_view text) {
    return static_cast<unsigned char>(text[0]) < 0x80 ? 1 : std::max<std::size_t>(utf8_length(text), 1);
}

int SourceLine::typed_column(int column) const {
    const auto known = static_cast<int>(typed_columns.size());
    if (known == 0) return column;
    return column <= known ? typed_columns[column - 1] : typed_columns.back() + column - known;
}

void fill_card(std::string_view text, bool is_ascii, std::span<char> card) {
    const auto column_for = [](char byte) {
        return byte == '\f' ? ' ' : byte >= ' ' || byte == '\t' ? to_upper(byte) : foreign_glyph;
    };
    if (is_ascii) {
        std::ranges::transform(text.substr(0, card.size()), card.begin(), column_for);
        return;
    }
    for (auto column = card.begin(); column != card.end() && !text.empty(); ++column) {
        const bool is_foreign = static_cast<unsigned char>(text[0]) >= 0x80;
        *column = is_foreign ? foreign_glyph : column_for(text[0]);
        text.remove_prefix(column_bytes(text));
    }
}

Span Span::whole(const SourceLine& line) { return {&line, strip(line.card)}; }

std::string_view Span::written() const {
    if (line->is_ascii)
        return line->tidy.substr(std::min<std::size_t>(column() - 1, line->tidy.size()), text.size());
    return first_columns(skip_columns(line->tidy, column() - 1), text.size());
}

std::string Span::spelled() const {
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at)
        result += text[at] == foreign_glyph ? Span{line, text.substr(at, 1)}.written() : text.substr(at, 1);
    return result;
}

int Span::typed_length() const {
    if (text.empty()) return 0;
    return std::max(line->typed_column(column() + static_cast<int>(text.size()) - 1) - typed_column() + 1, 1);
}

bool Span::was_typed_with_tab() const {
    if (line->text.find('\t') == std::string_view::npos) return false;
    return first_columns(skip_columns(line->text, typed_column() - 1), typed_length()).find('\t') !=
           std::string_view::npos;
}

std::string Span::misplaced_from(int proper_column) const {
    return fmt::format("starts in column {}; it belongs in {}", line->shown_column(column()),
                       line->shown_column(proper_column));
}

Excerpt Span::excerpt() const {
    return {{line->file->name, line->number, typed_column()},
            typed_length(),
            std::string(first_columns(line->text, limits::statement_columns))};
}

}  // namespace ispra::assembler
