#include "assembler/language_server/features/decoration.hpp"

#include <algorithm>
#include <optional>

#include <fmt/format.h>

namespace ispra::language_server {
namespace {

/// In the order of token_types.
enum class Paint : std::uint8_t {
    comment,
    function,
    variable,
    keyword,
    type,
    macro,
    number,
    string,
    parameter,
    enum_member,
    sign
};

std::optional<Paint> paint_of(const Document& document, const SourceIndex::Token& token) {
    switch (token.kind) {
    case TokenKind::sequence:
    case TokenKind::comment:
    case TokenKind::remark:
    case TokenKind::identification: return Paint::comment;
    case TokenKind::label:
    case TokenKind::symbol:
        return token.symbol && document.index().symbols[*token.symbol].kind == SymbolMap::Kind::instruction
                   ? Paint::function
                   : Paint::variable;
    case TokenKind::instruction:
    case TokenKind::keyword: return Paint::keyword;
    case TokenKind::directive: return Paint::type;
    case TokenKind::macro: return Paint::macro;
    case TokenKind::count:
    case TokenKind::number:
    case TokenKind::asterisk: return Paint::number;
    case TokenKind::text: return Paint::string;
    case TokenKind::index_register: return Paint::parameter;
    case TokenKind::device:
    case TokenKind::d_character: return Paint::enum_member;
    case TokenKind::punctuation: return Paint::sign;
    case TokenKind::unknown: break;
    }
    return std::nullopt;
}

int last_line_in(const Document& document, Range range) {
    return std::min({range.end.line, static_cast<int>(document.index().lines.size()) - 1,
                     document.text.line_count() - 1});
}

}  // namespace

std::vector<int> semantic_tokens(const Document& document, Range range) {
    std::vector<int> numbers;
    Range last;
    for (int at = range.start.line; at <= last_line_in(document, range); ++at) {
        for (const SourceIndex::Token& token : document.index().lines[at].tokens) {
            const auto paint = paint_of(document, token);
            const Range place = document.range(token.range);
            if (!paint || place.start == place.end || place.start < last.end) continue;
            const int from = place.start.line == last.start.line ? last.start.character : 0;
            numbers.insert(numbers.end(), {place.start.line - last.start.line, place.start.character - from,
                                           place.end.character - place.start.character,
                                           static_cast<int>(*paint), token.kind == TokenKind::label ? 1 : 0});
            last = place;
        }
    }
    return numbers;
}

std::vector<InlayHint> inlay_hints(const Document& document, Range range) {
    std::vector<InlayHint> hints;
    if (document.is_macro) return hints;
    for (int at = range.start.line; at <= last_line_in(document, range); ++at) {
        const SourceIndex::Line& line = document.index().lines[at];
        const Position end = document.text.end_of_line(at + 1);
        if (!line.address || end > range.end) continue;
        std::string text = fmt::format("{}", *line.address);
        if (!line.code.empty()) {
            text += ": " + to_text(line.code, document.assembly.charset);
        } else if (line.length > 1) {
            text += fmt::format("-{}", *line.address + (line.length - 1));
        }
        hints.push_back({end, std::move(text)});
    }
    return hints;
}

}  // namespace ispra::language_server
