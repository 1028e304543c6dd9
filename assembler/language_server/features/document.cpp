#include "assembler/language_server/features/document.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "assembler/base/vocabulary.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "common/ibm1410/mnemonics.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {

SourceIndex::Line Document::line(int number) const {
    const std::vector<SourceIndex::Line>& lines = index().lines;
    if (number >= 1 && number <= std::ssize(lines)) return lines[number - 1];
    if (lines.empty()) return {.language = options.language.value_or(assembler::Language::autocoder)};
    return {
        .language = lines.back().language, .by_words = lines.back().by_words, .suffix = lines.back().suffix};
}

assembler::TextLayout Document::layout(const SourceIndex::Line& of) const {
    return {of.language, index().shift, index().tab_width, of.by_words};
}

const SourceIndex::Token* Document::token_at(Position position) const {
    const int column = text.column(position);
    const SourceIndex::Token* token = index().token_at(position.line + 1, column);
    if (token == nullptr || token->kind != TokenKind::punctuation) return token;
    const SourceIndex::Token* before = index().token_at(position.line + 1, column - 1);
    return before != nullptr && before->symbol ? before : token;
}

const SourceIndex::Symbol* Document::symbol_at(Position position) const {
    const SourceIndex::Token* token = token_at(position);
    return token != nullptr && token->symbol ? &index().symbols[*token->symbol] : nullptr;
}

const SourceIndex::Call* Document::call_on(int number) const {
    const auto found =
        std::ranges::find(index().calls, number, [](const auto& call) { return call.operation.line; });
    return found == index().calls.end() ? nullptr : &*found;
}

std::string Document::written(const SourceIndex::Range& part) const {
    if (part.empty()) return {};
    const std::string seen = text.seen_line(part.line);
    return std::string(assembler::first_columns(assembler::skip_columns(seen, part.column - 1), part.length));
}

std::string Document::operation(const SourceIndex::Line& of) const { return to_upper(written(of.operation)); }

std::optional<reference::Topic> Document::topic(const SourceIndex::Line& of) const {
    const reference::Book& book = assembler::operation_explanations(options.machine);
    const std::string word = operation(of);
    if (word.empty()) return std::nullopt;
    if (of.is_machine_code) return reference::find_op_code(book, word.substr(0, 1));
    if (assembler::is_instruction(word, options.machine)) {
        return reference::find(book, options.machine == MachineType::ibm1401
                                         ? assembler::find_instruction(word)->name
                                         : std::string_view(assembler::find_instruction_1410(word)->name));
    }
    // A letter that is no mnemonic is a mistake here, though it may be an op code.
    return word.size() == 1 ? std::nullopt : reference::find(book, word == "LOR" ? "LTORG" : word);
}

std::string assembler_for(MachineType machine) { return fmt::format("asm{}", name(machine)); }

std::string describe(const SourceIndex::Symbol& symbol) {
    if (symbol.definitions.empty()) return "not defined";
    if (!symbol.address) return "label with no address in storage";
    std::string result = fmt::format("{} at {}",
                                     symbol.kind == SymbolMap::Kind::instruction ? "instruction"
                                     : symbol.kind == SymbolMap::Kind::constant  ? "constant"
                                     : symbol.kind == SymbolMap::Kind::area      ? "area"
                                                                                 : "label",
                                     *symbol.address);
    if (symbol.index != Index::none) result += fmt::format("+X{}", static_cast<int>(symbol.index));
    if (symbol.length > 0) result += ", " + counted(symbol.length, "position");
    return result;
}

}  // namespace ispra::language_server
