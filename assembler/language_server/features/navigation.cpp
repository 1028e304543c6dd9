#include "assembler/language_server/features/navigation.hpp"

#include <algorithm>

#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

std::vector<Mention> calls_of(const Document& document, const SourceIndex::Token& macro) {
    const std::string name = to_upper(document.written(macro.range));
    std::vector<Mention> found;
    for (const SourceIndex::Line& line : document.index().lines) {
        for (const SourceIndex::Token& token : line.tokens) {
            if (token.kind == TokenKind::macro && to_upper(document.written(token.range)) == name)
                found.push_back({document.range(token.range)});
        }
    }
    return found;
}

}  // namespace

std::vector<Location> definitions(const Document& document, Position position) {
    std::vector<Location> found;
    const SourceIndex::Token* token = document.token_at(position);
    if (const SourceIndex::Symbol* symbol = document.symbol_at(position)) {
        for (const SourceIndex::Occurrence& definition : symbol->definitions)
            found.push_back({document.name, document.range(definition.range)});
    } else if (token != nullptr && token->kind == TokenKind::macro) {
        const SourceIndex::Call* call = document.call_on(token->range.line);
        if (call != nullptr && !call->file.empty()) found.push_back({call->file, {}});
    }
    return found;
}

std::vector<Mention> mentions(const Document& document, Position position) {
    const SourceIndex::Token* token = document.token_at(position);
    if (token != nullptr && token->kind == TokenKind::macro) return calls_of(document, *token);
    std::vector<Mention> found;
    const SourceIndex::Symbol* symbol = document.symbol_at(position);
    if (symbol == nullptr) return found;
    for (const SourceIndex::Occurrence& definition : symbol->definitions)
        found.push_back({document.range(definition.range), true});
    for (const SourceIndex::Occurrence& use : symbol->uses) found.push_back({document.range(use.range)});
    std::ranges::stable_sort(found, {}, [](const Mention& each) { return each.range.start; });
    return found;
}

}  // namespace ispra::language_server
