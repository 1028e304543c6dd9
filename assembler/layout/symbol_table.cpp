#include "assembler/layout/symbol_table.hpp"

#include <algorithm>

#include "assembler/base/fixes.hpp"
#include "assembler/base/vocabulary.hpp"
#include "assembler/statements/operand_syntax.hpp"
#include "common/text/spelling.hpp"

namespace ispra::assembler {
namespace {

/// Advice looks through this many statements, so that it stays quick in a huge source.
constexpr std::size_t statements_searched = 20'000;

Span label_span(const Statement& statement) {
    return statement.label_text.empty() ? Span::whole(*statement.line)
                                        : Span{statement.line, statement.label_text};
}

void collect_area_names(std::string_view operands, std::unordered_set<std::string_view>& names) {
    for (auto hash = operands.find('#'); hash != std::string_view::npos;
         hash = operands.find('#', hash + 1)) {
        const std::string_view before = operands.substr(0, hash);
        names.insert(before.substr(before.find_last_of(", \t&+-") + 1));
    }
}

/// A word that would be this label if it started in the label's column.
std::optional<Span> find_early_label(std::span<const Statement> statements, std::string_view name) {
    for (const Statement& statement : statements) {
        const Span start{statement.line, first_word(statement.line->card)};
        if (start.text == name && start.column() < label_column && statement.label != name &&
            !statement.is<Comment>())
            return start;
    }
    return std::nullopt;
}

std::optional<std::string> nearest_label(std::span<const Statement> statements, std::string_view name) {
    NearestWord nearest(name);
    for (const Statement& statement : statements) {
        if (!statement.label.empty() && !is_literal_label(statement.label)) nearest.offer(statement.label);
    }
    return nearest.word();
}

}  // namespace

SymbolTable::SymbolTable(std::span<const Statement> statements, Reporter& reporter)
    : statements_(statements) {
    definitions_.reserve(statements.size() / 2);
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const Statement& statement = statements[at];
        const std::string_view name = statement.label;
        if (statement.is<Faulty>()) collect_area_names(statement.operand_text, lost_areas_);
        if (name.empty()) continue;
        if (const auto [first, is_new] = definitions_.try_emplace(name, at); !is_new) {
            // An area literal is defined in its pool, which may be after a label that is written later.
            const Statement* earlier = &statements[first->second];
            const Statement* later = &statement;
            if (later->line->root().number < earlier->line->root().number) std::swap(earlier, later);
            reporter.error(Flag::label, label_span(*later), fmt::format("'{}' is already defined", name))
                .note(label_span(*earlier), "the first definition is here");
        } else if (name.size() > ibm_name_length) {
            const auto [same_start, is_only] =
                by_six_characters_.try_emplace(name.substr(0, ibm_name_length), at);
            if (!is_only) same_start->second.reset();
        }
    }
}

std::optional<std::size_t> SymbolTable::find(std::string_view name) const {
    if (const auto found = definitions_.find(name); found != definitions_.end()) return found->second;
    if (name.size() > ibm_name_length) {
        const auto found = definitions_.find(name.substr(0, ibm_name_length));
        return found == definitions_.end() ? std::nullopt : std::optional(found->second);
    }
    const auto found = by_six_characters_.find(name);
    return found == by_six_characters_.end() ? std::nullopt : found->second;
}

void SymbolTable::report_undefined(const Operand& operand, Language language, Reporter& reporter) const {
    const std::string_view written = parse_operand(operand.span.text).word;
    if (lost_areas_.contains(written)) return;

    const auto notes = reporter.error(Flag::symbol, {operand.span.line, written},
                                      fmt::format("'{}' is not defined", written));
    if (!notes.kept()) return;
    const auto searched = statements_.first(std::min(statements_.size(), statements_searched));
    if (written != operand.name) notes.note(fmt::format("under SFX it stands for '{}'", operand.name));
    if (written == "X1" || written == "X2" || written == "X3") {
        notes.note(fmt::format("index registers have no names of their own; add '{} EQU {}'", written,
                               index_register(static_cast<Index>(written[1] - '0'))));
    } else if (is_operation(written) && first_word(operand.span.line->card).data() == written.data()) {
        notes.note(fmt::format("if this is the operation, it belongs in column {}",
                               operand.span.line->shown_column(operation_column)));
    } else if (const auto early = find_early_label(searched, written)) {
        notes.note(*early, "this starts in the columns for page and line numbers, so it is no label")
            .fix(moving(*early, label_column, Language::autocoder));
    } else if (const auto nearest = nearest_label(searched, operand.name)) {
        const Statement& meant = statements_[*find(*nearest)];
        const bool same_suffix =
            written != operand.name && suffixed(meant.label_text, operand.name.back()) == *nearest;
        notes.note(label_span(meant), fmt::format("did you mean '{}'?", *nearest))
            .fix(respelling({operand.span.line, written}, same_suffix ? meant.label_text : *nearest,
                            language));
    }
}

}  // namespace ispra::assembler
