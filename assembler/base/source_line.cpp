#include "assembler/base/source_line.hpp"

#include <algorithm>

#include "assembler/base/limits.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

constexpr std::string_view no_break_space = "\xC2\xA0";

/// The bytes of the column that starts `text`. A byte that is not UTF-8 is a column too, as in Latin-1.
std::size_t column_bytes(std::string_view text) {
    return static_cast<unsigned char>(text[0]) < 0x80 ? 1 : std::max<std::size_t>(utf8_length(text), 1);
}

std::string_view skip_columns(std::string_view text, std::size_t count) {
    for (; count > 0 && !text.empty(); --count) text.remove_prefix(column_bytes(text));
    return text;
}

std::string_view first_columns(std::string_view text, std::size_t count) {
    return text.substr(0, text.size() - skip_columns(text, count).size());
}

}  // namespace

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
        *column = text.starts_with(no_break_space) ? ' ' : is_foreign ? foreign_glyph : column_for(text[0]);
        text.remove_prefix(column_bytes(text));
    }
}

Span Span::whole(const SourceLine& line) { return {&line, strip(line.card)}; }

std::string_view Span::written() const {
    if (line->is_ascii)
        return line->text.substr(std::min<std::size_t>(column() - 1, line->text.size()), text.size());
    return first_columns(skip_columns(line->text, column() - 1), text.size());
}

Excerpt Span::excerpt() const {
    return {{line->file->name, line->number, column()},
            static_cast<int>(text.size()),
            std::string(first_columns(line->text, limits::statement_columns))};
}

}  // namespace ispra::assembler
