#include "assembler/index/indexer.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <unordered_map>

#include "assembler/base/vocabulary.hpp"
#include "assembler/index/tokens.hpp"
#include "assembler/listing/symbol_maps.hpp"
#include "assembler/source/fields.hpp"

namespace ispra::assembler {
namespace {

using Range = SourceIndex::Range;
using Occurrences = std::vector<SourceIndex::Occurrence>;

/// The label that a name stands for, if the program has one.
using FindLabel = std::function<std::optional<std::string>(const std::string& name)>;

Range range_of(Span span) { return {span.line->number, span.typed_column(), span.typed_length()}; }

void extend(Range& field, const Range& part) {
    if (field.empty()) field = part;
    field.length = part.column + part.length - field.column;
}

bool is_on_line(const Occurrences& occurrences, int line) {
    const auto found =
        std::ranges::lower_bound(occurrences, line, {}, [](const auto& each) { return each.range.line; });
    return found != occurrences.end() && found->range.line == line;
}

class Indexer {
public:
    Indexer(const LoadedFile& source, FindLabel find_label)
        : find_label_(std::move(find_label)), language_(source.file->layout.language) {
        if (!source.lines.empty()) index_.first_line = source.lines[0]->number;
        index_.shift = source.file->layout.shift;
        index_.tab_width = source.file->layout.tab_width;
        index_.lines.reserve(source.lines.size());
        for (const SourceLine* line : source.lines) add_line(*line);
    }

    void add_statement(const AssembledStatement& statement) {
        const Statement& source = statement.source;
        const int number = source.line->root().number;
        if (!source.label.empty() && !is_literal_label(source.label)) add_definition(statement, number);
        if (source.is_literal()) return;
        if (source.line->caller != nullptr) add_to_expansion(*source.line, number);

        SourceIndex::Line& line = line_numbered(number);
        if (source.line->caller == nullptr) line.code = statement.encoding.characters();
        if (!statement.extent || statement.extent->length == 0) return;
        if (!line.address) line.address = statement.extent->first;
        // A routine lies apart from its CALL.
        if (*line.address + line.length == statement.extent->first) line.length += statement.extent->length;
    }

    /// A use that the text of the source does not show.
    void add_generated_use(const std::string& label, const SourceLine& user) {
        if (user.caller != nullptr && !is_literal_label(label))
            add_generated(index_.symbols[symbol_named(label)].uses, user.root().number);
    }

    SourceIndex finished() && {
        for (auto& [number, call] : calls_) index_.calls.push_back(std::move(call));
        return std::move(index_);
    }

private:
    SourceIndex::Line& line_numbered(int number) { return index_.lines[number - index_.first_line]; }

    void add_line(const SourceLine& source) {
        using Kind = SourceIndex::Line::Kind;
        const Fields card = language_ == Language::sps ? split_sps_fields(source) : split_fields(source);
        SourceIndex::Line& line = index_.lines.emplace_back();
        line.language = language_;
        line.by_words = source.by_words;
        line.suffix = suffix_;
        line.is_machine_code = card.kind == Fields::Kind::machine_code;
        if (card.kind != Fields::Kind::blank)
            line.kind = card.is_statement() ? Kind::statement : Kind::comment;
        if (ended_ && card.is_statement()) {
            line.kind = Kind::after_end;
            return;
        }
        if (!card.operation.empty())
            in_call_ =
                !is_operation(card.operation, source.machine()) && card.kind == Fields::Kind::statement;
        for (const CardToken& token : card_tokens(card, language_)) add_token(card, token, line);

        const std::string_view operand = first_word(card.operands);
        if (card.operation == "SFX") suffix_ = at_remark(card.operands) ? ' ' : operand[0];
        language_ = card.language_entered().value_or(language_);
        ended_ |= card.operation == "END";
    }

    void add_token(const Fields& card, const CardToken& token, SourceIndex::Line& line) {
        const Range range = range_of(card.span(token.text));
        SourceIndex::Token& added = line.tokens.emplace_back(SourceIndex::Token{token.kind, range});
        const bool is_label = token.text.data() == card.label.data() && !card.label.empty();
        if (is_label) {
            line.label = range;
        } else if (token.text.data() == card.operation.data() && !card.operation.empty()) {
            line.operation = range;
        } else if (token.kind == TokenKind::remark) {
            line.remark = range;
        } else if (token.kind > TokenKind::count && token.kind != TokenKind::identification) {
            extend(line.operands, range);
        }
        if (token.kind != TokenKind::label && token.kind != TokenKind::symbol) return;

        const std::string name = suffixed(token.text, suffix_, card.line->machine());
        const auto label = find_label_(name);
        if (!label && !is_label && card.line->is_for_1410() && index_register_named(token.text)) {
            added.kind = TokenKind::index_register;
            return;
        }
        // The parameter of a macro may be any word.
        if (!label && !is_label && in_call_) return;
        added.symbol = symbol_named(label.value_or(name));
        SourceIndex::Symbol& symbol = index_.symbols[*added.symbol];
        (token.kind == TokenKind::label ? symbol.definitions : symbol.uses).push_back({range});
    }

    std::size_t symbol_named(const std::string& name) {
        const auto [found, is_new] = by_name_.try_emplace(name, index_.symbols.size());
        if (is_new) index_.symbols.push_back({name});
        return found->second;
    }

    void add_generated(Occurrences& occurrences, int number) {
        if (is_on_line(occurrences, number)) return;
        const auto place = std::ranges::upper_bound(occurrences, number, {},
                                                    [](const auto& each) { return each.range.line; });
        occurrences.insert(place, {line_numbered(number).operation, true});
    }

    void add_definition(const AssembledStatement& statement, int number) {
        const std::size_t at = symbol_named(statement.source.label);
        SourceIndex::Symbol& symbol = index_.symbols[at];
        if (statement.source.line->caller != nullptr && !is_on_line(symbol.definitions, number)) {
            take_parameter_as_label(at, number);
            add_generated(symbol.definitions, number);
        }
        if (symbol.address) return;  // the first definition holds
        symbol.kind = kind_of(statement.source);
        symbol.length = named_length(statement.source);
        if (!statement.label_value || statement.label_value->device) return;
        symbol.address = statement.source.line->target().wrapped(statement.label_value->address);
        symbol.index = statement.label_value->index;
    }

    /// A macro may make a label of a name that its call gives.
    void take_parameter_as_label(std::size_t at, int number) {
        std::vector<SourceIndex::Token>& tokens = line_numbered(number).tokens;
        const auto token = std::ranges::find(tokens, std::optional(at), &SourceIndex::Token::symbol);
        if (token == tokens.end()) return;
        token->kind = TokenKind::label;
        SourceIndex::Symbol& symbol = index_.symbols[at];
        std::erase(symbol.uses, SourceIndex::Occurrence{token->range});
        symbol.definitions.push_back({token->range});
        std::ranges::stable_sort(symbol.definitions, {}, [](const auto& each) { return each.range.line; });
    }

    void add_to_expansion(const SourceLine& line, int number) {
        SourceIndex::Call& call = calls_[number];
        call.operation = line_numbered(number).operation;
        if (call.file.empty() && line.file != line.root().file) call.file = line.file->name;
        call.expansion.emplace_back(strip_end(line.tidy));
    }

    FindLabel find_label_;
    SourceIndex index_;
    std::unordered_map<std::string, std::size_t> by_name_;
    std::map<int, SourceIndex::Call> calls_;  ///< by line
    Language language_;
    char suffix_ = ' ';
    bool in_call_ = false;
    bool ended_ = false;
};

}  // namespace

SourceIndex index_source(const LoadedFile& source) {
    return Indexer(source, [](const std::string&) { return std::nullopt; }).finished();
}

SourceIndex index_source(const LoadedFile& source, const AssembledStatements& statements,
                         const SymbolTable& symbols, std::span<const Reference> references) {
    Indexer indexer(source, [&](const std::string& name) {
        const auto definition = symbols.find(name);
        return definition ? std::optional(statements[*definition].source.label) : std::nullopt;
    });
    for (const AssembledStatement& statement : statements) indexer.add_statement(statement);
    for (const Reference& reference : references) {
        indexer.add_generated_use(statements[reference.definition].source.label,
                                  *statements[reference.user].source.line);
    }
    return std::move(indexer).finished();
}

}  // namespace ispra::assembler
