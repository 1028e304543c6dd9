#include "assembler/base/fixes.hpp"

#include <algorithm>
#include <array>
#include <string>

#include <fmt/format.h>

#include "assembler/base/retyping.hpp"
#include "assembler/base/vocabulary.hpp"

namespace ispra::assembler {
namespace {

/// Text that starts this far right of an operation is its remark.
constexpr int remark_distance = 12;

/// The start of a line as it was typed, as far as a column.
std::string_view typed_before(const SourceLine& line, int column) {
    return first_columns(line.text, column - 1);
}

/// The label of the instruction that the program most likely starts at. Empty if that has none.
std::string_view likely_entry(std::span<const Statement> statements) {
    const auto named = std::ranges::find_if(statements, [](const Statement& each) {
        return (each.is_instruction() || each.is<Faulty>()) &&
               (each.label == "START" || each.label == "BEGIN");
    });
    const auto found =
        named != statements.end() ? named : std::ranges::find_if(statements, &Statement::is_instruction);
    return found == statements.end() ? std::string_view() : found->label;
}

/// The blanks between an operation that ends in a column of the card and its operand.
std::string gap_to_operand(const SourceLine& line, int last_column, Language language) {
    if (line.by_words) return " ";
    const int column = language == Language::sps ? sps::a_column : operand_column;
    return fmt::format("{:{}}", "", std::max(column - last_column - 1, 0));
}

}  // namespace

Fix respelling(Span word, std::string_view spelling, Language language) {
    const SourceLine& line = *word.line;
    if (line.caller != nullptr) return {};
    TextLayout layout = line.file->layout;
    layout.language = language;
    layout.by_words = line.by_words;
    const std::array words = {
        Edit{line.number, word.typed_column(), word.typed_length(), in_case_of(word.written(), spelling)}};
    return {fmt::format("Change '{}' to '{}'", word.written(), words[0].text),
            keeping_columns(line.text, words, layout)};
}

Fix placing(const SourceLine& line, std::initializer_list<Placement> parts) {
    if (line.caller != nullptr || line.by_words) return {};
    Fix fix;
    std::string placed;    // the line so far, as it will be
    std::size_t done = 0;  // the bytes of the typed line that it stands for
    for (const Placement& part : parts) {
        if (part.text.empty()) continue;
        const Span span{&line, part.text};
        const std::string_view before = typed_before(line, span.typed_column());
        if (before.size() < done) return {};
        const std::string_view kept = strip_end(before.substr(done));
        const std::string_view gap = after(kept, before);
        placed += kept;
        const int blanks = line.shown_column(part.column) - 1 - shown_width(placed, line.file->layout);
        if (blanks < 0) return {};
        const std::string filling(blanks, ' ');
        placed += filling;
        done = before.size();
        if (gap == filling) continue;
        fix.title = fix.edits.empty()
                        ? fmt::format("Move '{}' to column {}", Span{&line, first_word(part.text)}.written(),
                                      line.shown_column(part.column))
                        : "Put the fields in their columns";
        const int length = static_cast<int>(gap.size());
        fix.edits.push_back({line.number, span.typed_column() - length, length, filling});
    }
    return fix;
}

Fix moving(Span field, int column, Language language) {
    const SourceLine& line = *field.line;
    Fix fix = placing(line, {{field.text, column}});
    const std::string_view rest = after(field.text, line.card);
    const Span next{&line, first_word(rest)};
    if (next.text.empty()) return fix;
    const bool is_apart =
        is_space(rest[0]) || is_sign(rest[0]) || is_operation(strip(rest.substr(0, 3)), line.machine());
    if (!is_apart || (!starts_field(next.column(), language) && next.column() <= sps::d_column)) return fix;
    Fix alone = placing(line, {{field.text, column}, {next.text, next.column()}});
    if (!fix.edits.empty() && !alone.edits.empty()) fix.edits = std::move(alone.edits);
    return fix;
}

Fix aligning(const SourceLine& line, std::string_view label, std::string_view operation) {
    const Span next{&line, first_word(after(operation, line.card))};
    const bool is_remark =
        next.column() > std::max(Span{&line, operation}.column(), operation_column) + remark_distance;
    return placing(line, {{label, label_column},
                          {operation, operation_column},
                          {next.text, is_remark ? next.column() : operand_column}});
}

Fix supplying_operand(const Statement& statement, std::string_view operand) {
    const SourceLine& line = *statement.line;
    if (line.caller != nullptr) return {};
    const Span operation{&line, statement.operation_text};
    const std::string text = in_case_of(operation.written(), operand);
    const int length = operation.typed_length();
    return {fmt::format("Give {} the operand {}", operation.text, text),
            {{line.number, operation.typed_column() + length, 0,
              gap_to_operand(line, operation.column() + length - 1, statement.language) + text}}};
}

Fix ending(const SourceLine& last, std::span<const Statement> statements, Language language) {
    const int column = language == Language::sps ? sps::operation_column : operation_column;
    std::string indent(std::max(last.shown_column(column) - 1, 0), ' ');
    const SourceLine* model = &last;
    std::string_view typed;
    for (const Statement& statement : statements) {
        if (statement.is<Comment>() || statement.operation_text.empty() || statement.line->caller != nullptr)
            continue;
        model = statement.line;
        const Span operation{model, statement.operation_text};
        typed = operation.written();
        const std::string_view before = typed_before(*model, operation.typed_column());
        if (model->by_words && strip(before).empty()) indent = before;
    }
    const std::string_view entry = likely_entry(statements);
    const std::string gap = entry.empty() ? "" : gap_to_operand(*model, column + 2, language);
    const int end = shown_width(last.text, {.tab_width = 1}) + 1;
    return {entry.empty() ? "Add END" : fmt::format("Add END {}", entry),
            {{last.number, end, 0,
              fmt::format("\n{}{}", indent, in_case_of(typed, fmt::format("END{}{}", gap, entry)))}}};
}

}  // namespace ispra::assembler
