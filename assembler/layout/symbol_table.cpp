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

std::optional<int> register_at(Address units) {
    for (int number = 1; number <= ibm1410::index_register_count; ++number) {
        if (ibm1410::index_units(number) == units) return number;
    }
    return std::nullopt;
}

}  // namespace

SymbolTable::SymbolTable(const Program& program, Reporter& reporter)
    : machine_(program.machine), statements_(program.statements) {
    const std::span<const Statement> statements = statements_;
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
        } else if (name.size() > target_of(machine_).name_length) {
            const auto [same_start, is_only] =
                by_six_characters_.try_emplace(name.substr(0, target_1401.name_length), at);
            if (!is_only) same_start->second.reset();
        }
    }
}

std::optional<std::size_t> SymbolTable::find(std::string_view name) const {
    if (const auto found = definitions_.find(name); found != definitions_.end()) return found->second;
    if (machine_ == MachineType::ibm1410) return std::nullopt;
    if (name.size() > target_1401.name_length) {
        const auto found = definitions_.find(name.substr(0, target_1401.name_length));
        return found == definitions_.end() ? std::nullopt : std::optional(found->second);
    }
    const auto found = by_six_characters_.find(name);
    return found == by_six_characters_.end() ? std::nullopt : found->second;
}

std::optional<int> SymbolTable::register_named(const Operand& operand) const {
    if (machine_ != MachineType::ibm1410) return std::nullopt;
    return index_register_named(parse_operand(operand.span.text).word);
}

std::optional<int> SymbolTable::register_equated(std::string_view label) const {
    constexpr int longest_chain = 16;  // which also ends a circle
    for (int link = 0; link < longest_chain; ++link) {
        const auto definition = find(label);
        const Equate* equate = definition ? statements_[*definition].as<Equate>() : nullptr;
        if (equate == nullptr || equate->value.index || equate->value.indexed_by_label) return std::nullopt;
        const Operand& value = equate->value;
        if (value.base == Operand::Base::actual) return register_at(Address(value.offset));
        if (value.base != Operand::Base::symbol || value.offset != 0) return std::nullopt;
        if (!find(value.name)) return register_named(value);
        label = value.name;
    }
    return std::nullopt;
}

std::optional<Index> SymbolTable::last_index(const Operand& operand, char suffix) const {
    std::optional<Index> index;
    for (const OperandSyntax::Term& term : parse_operand(operand.span.text, machine_).terms) {
        if (term.is_index && !term.is_label()) index = operand.index;
        if (!term.is_label()) continue;
        const auto number = register_equated(suffixed(term.text.substr(1), suffix, machine_));
        if (!number) return std::nullopt;
        index = static_cast<Index>(*number);
    }
    return index.value_or(Index::none);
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
    } else if (is_operation(written, machine_) &&
               first_word(operand.span.line->card).data() == written.data()) {
        notes.note(fmt::format("if this is the operation, it belongs in column {}",
                               operand.span.line->shown_column(operation_column)));
    } else if (const auto early = find_early_label(searched, written)) {
        notes.note(*early, "this starts in the columns for page and line numbers, so it is no label")
            .fix(moving(*early, label_column, Language::autocoder));
    } else if (const auto nearest = nearest_label(searched, operand.name)) {
        const Statement& meant = statements_[*find(*nearest)];
        const bool same_suffix =
            written != operand.name && suffixed(meant.label_text, operand.name.back(), machine_) == *nearest;
        notes.note(label_span(meant), fmt::format("did you mean '{}'?", *nearest))
            .fix(respelling({operand.span.line, written}, same_suffix ? meant.label_text : *nearest,
                            language));
    }
}

}  // namespace ispra::assembler
