#include "assembler/source/typing.hpp"

#include <fmt/format.h>

#include "assembler/base/limits.hpp"
#include "common/machine/areas.hpp"

namespace ispra::assembler {
namespace {

/// `at` counts from 0, and may be npos for something that was not found.
void refuse_at(const SourceLine& line, std::size_t at, std::string_view what, Reporter& reporter) {
    if (at < line.card.size()) reporter.extension_once({&line, line.columns(at + 1, at + 1)}, what);
}

/// Whether the operands go on beyond the part of a very long line that is read.
bool is_cut_off(const Fields& fields) {
    if (fields.line->text.size() <= limits::statement_columns || !fields.is_statement()) return false;
    const Span operands = fields.span(without_remark(fields.operands));
    return operands.typed_column() + operands.typed_length() > static_cast<int>(limits::statement_columns);
}

}  // namespace

void check_glyphs(const SourceLine& line, Reporter& reporter) {
    if (!reporter.strict() || line.substituted) return;
    const std::string_view card = line.card;
    refuse_at(line, line.tidy.find_first_of("abcdefghijklmnopqrstuvwxyz"), "lower case", reporter);
    refuse_at(line, card.find('\t'), "a tab", reporter);
    refuse_at(line, card.find(foreign_glyph), "a character that cannot be punched", reporter);
    refuse_at(line, card.find_first_not_of(' ', card_columns), "text past column 80", reporter);
    if (strip(card).empty()) refuse_at(line, 0, "a blank line", reporter);
}

void check_autocoder_columns(const Fields& fields, std::optional<Charset> charset, Reporter& reporter) {
    const SourceLine& line = *fields.line;
    if (is_cut_off(fields)) {
        reporter.error(Flag::statement, fields.span(fields.operands),
                       fmt::format("the operands must end before column {}", limits::statement_columns));
    }
    if (!reporter.strict() || line.substituted || line.by_words) return;
    const std::string_view card = line.card;
    if (fields.kind == Fields::Kind::comment && card[label_column - 1] != '*') {
        refuse_at(line, card.find('*'), "a comment that does not start in column 6", reporter);
    }
    if (!fields.is_statement() || fields.misplaced) return;
    if (after(fields.operands, card).empty()) {
        refuse_at(line, last_operand_column, "an operand that runs past column 72", reporter);
    } else if (!strip(line.columns(73, 75)).empty()) {
        refuse_at(line, card.find_first_not_of(' ', last_operand_column), "text in columns 73-75", reporter);
    }
    if (line.columns(global_label_column - 1, global_label_column) == " *") {
        refuse_at(line, global_label_column - 1, "a global label", reporter);
    }
    const std::size_t plus = without_remark(fields.operands).find('+');
    if (plus != std::string_view::npos && fields.operation != "JOB" && !line.is_for_1410() &&
        charset.value_or(Charset::pierce_a) == Charset::pierce_a) {
        refuse_at(line, operand_column - 1 + plus, "'+' for '&'", reporter);
    }
}

}  // namespace ispra::assembler
