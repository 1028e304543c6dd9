#include "assembler/language_server/features/outline.hpp"

#include <algorithm>

namespace ispra::language_server {
namespace {

using LineKind = SourceIndex::Line::Kind;

/// Whether a line is an instruction or a macro call. Its look tells, so it may have errors.
bool is_code(const SourceIndex::Line& line) {
    return std::ranges::any_of(line.tokens, [](const SourceIndex::Token& token) {
        return token.kind == TokenKind::instruction || token.kind == TokenKind::macro;
    });
}

/// The number of the last line that goes with the label on a line.
int last_line_under(const Document& document, int number, Heading::Kind kind) {
    const std::vector<SourceIndex::Line>& lines = document.index().lines;
    int last = number;
    for (int next = number + 1; next <= std::ssize(lines); ++next) {
        const SourceIndex::Line& line = lines[next - 1];
        if (line.kind == LineKind::blank || line.kind == LineKind::comment) continue;
        const bool continues = line.operation.empty() || (kind == Heading::Kind::function && is_code(line));
        if (line.kind == LineKind::after_end || !continues ||
            (!line.label.empty() && kind != Heading::Kind::array))
            break;
        last = next;
    }
    return last;
}

Heading::Kind kind_of_heading(const Document& document, const SourceIndex::Line& line,
                              const SourceIndex::Symbol& symbol) {
    if (document.operation(line) == "DA") return Heading::Kind::array;
    if (symbol.kind == SymbolMap::Kind::constant) return Heading::Kind::variable;
    if (symbol.kind == SymbolMap::Kind::area)
        return line.operation.empty() ? Heading::Kind::field : Heading::Kind::variable;
    return is_code(line) ? Heading::Kind::function : Heading::Kind::constant;
}

Heading heading_of(const Document& document, const SourceIndex::Line& line, const SourceIndex::Token& token) {
    const SourceIndex::Symbol& symbol = document.index().symbols[*token.symbol];
    const Range name = document.range(token.range);
    Heading heading{
        symbol.name, document.is_macro ? "" : describe(symbol), Heading::Kind::variable, name, name, {}};
    if (token.range != line.label) return heading;  // it is defined among the operands
    heading.kind = kind_of_heading(document, line, symbol);
    heading.range.end = document.text.end_of_line(last_line_under(document, token.range.line, heading.kind));
    return heading;
}

}  // namespace

std::vector<Heading> outline(const Document& document) {
    std::vector<Heading> headings;
    for (const SourceIndex::Line& line : document.index().lines) {
        for (const SourceIndex::Token& token : line.tokens) {
            if (token.kind != TokenKind::label || !token.symbol) continue;
            Heading heading = heading_of(document, line, token);
            const bool is_inside = !headings.empty() && heading.range.end <= headings.back().range.end;
            (is_inside ? headings.back().children : headings).push_back(std::move(heading));
        }
    }
    return headings;
}

std::vector<Fold> folds(const Document& document) {
    std::vector<Fold> result;
    const std::vector<SourceIndex::Line>& lines = document.index().lines;
    for (int at = 0; at < std::min<int>(lines.size(), document.text.line_count()); ++at) {
        if (lines[at].kind != LineKind::comment) continue;
        if (result.empty() || result.back().last_line != at - 1) result.push_back({at, at, true});
        result.back().last_line = at;
    }
    for (const Heading& heading : outline(document))
        result.push_back({heading.range.start.line, heading.range.end.line, false});
    std::erase_if(result, [](const Fold& fold) { return fold.first_line == fold.last_line; });
    std::ranges::sort(result, {}, &Fold::first_line);
    return result;
}

}  // namespace ispra::language_server
