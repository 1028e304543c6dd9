#include "assembler/encoding/charset_choice.hpp"

#include <algorithm>

#include "common/characters/charset_evidence.hpp"

namespace ispra::assembler {
namespace {

bool can_hold_characters(const Statement& statement) {
    return statement.is_instruction() || statement.is<Definition>();
}

bool has_mark(std::string_view text) {
    return text.find('\'') != std::string_view::npos || text.find('"') != std::string_view::npos;
}

/// The statement in its language's columns, even if it was typed with tabs.
std::string in_columns(const Statement& statement) {
    if (statement.language == Language::sps) return std::string(statement.line->card);
    return fmt::format("{:{}}{:5}{}", "", operation_column - 1, statement.operation_text,
                       statement.operand_text);
}

/// The glyph that a notice is about.
Span find_glyph(const Program& program, const Place& place) {
    Span found;
    for (const Statement& statement : program.statements) {
        if (statement.line->root().number != place.line || !can_hold_characters(statement)) continue;
        const bool sps = statement.language == Language::sps;
        const std::string_view text = sps ? statement.line->card : statement.operand_text;
        const std::size_t at = place.column - (sps ? 1 : operand_column);
        found = {statement.line, text.substr(std::min(at, text.size()), 1)};
        if (has_mark(found.text)) break;
    }
    return found;
}

}  // namespace

Charset choose_charset(const Program& program, Reporter& reporter) {
    // Only these two marks can speak for old SimH text, and most programs have neither.
    const auto marked = [](const Statement& statement) { return has_mark(statement.operand_text); };
    if (std::ranges::none_of(program.statements, marked)) return Charset::pierce_a;

    CharsetEvidence evidence("");
    for (const Statement& statement : program.statements) {
        if (can_hold_characters(statement))
            evidence.weigh_source_line(in_columns(statement), statement.line->root().number);
    }
    if (const auto notice = evidence.notice()) {
        const Span where = find_glyph(program, notice->place);
        if (notice->level == Notice::Level::note) {
            reporter.inform(where, notice->message);
        } else {
            reporter.warning(Warning::encoding, where, notice->message);
        }
    }
    return evidence.charset();
}

}  // namespace ispra::assembler
