#include "assembler/statements/operand_list.hpp"

#include "assembler/base/fixes.hpp"

namespace ispra::assembler {

OperandList::OperandList(std::string_view field, const OperandReader& reader)
    : reader_(reader), rest_(field) {
    const bool one_column_late = field.size() > 1 && is_space(field[0]) && !is_space(field[1]);
    if (one_column_late && reader.span(field).column() == operand_column) {
        rest_.remove_prefix(1);
        reader.extension(first_word(rest_), "an operand that starts in column 22");
    }
}

OperandSyntax OperandList::operand() {
    OperandSyntax syntax = parse_operand(rest_, reader_.line().machine());
    rest_.remove_prefix(syntax.text.size());
    return syntax;
}

OperandSyntax OperandList::operand_before_text() {
    const std::string_view before = rest_.substr(0, rest_.find(",@", 2));
    OperandSyntax syntax = parse_operand(before, reader_.line().machine());
    if (syntax.kind != OperandSyntax::Kind::text || syntax.text != before) return operand();
    rest_.remove_prefix(before.size());
    return syntax;
}

std::optional<Operand> OperandList::x_control() {
    const std::string_view text = x_control_at(rest_);
    if (text.empty()) return std::nullopt;
    rest_.remove_prefix(text.size());
    return reader_.address({.text = text, .kind = OperandSyntax::Kind::device, .word = text});
}

bool OperandList::comma() {
    const bool found = rest_.starts_with(',');
    if (found) rest_.remove_prefix(1);
    return found;
}

void OperandList::skip_blanks() {
    if (!skip_space(rest_).empty()) rest_ = skip_space(rest_);
}

std::string_view OperandList::word() {
    const std::string_view taken = rest_.substr(0, rest_.find_first_of(", \t"));
    rest_.remove_prefix(taken.size());
    return taken;
}

std::string_view OperandList::d_character() {
    if (rest_.empty() || rest_[0] == '\t') {
        rest_ = rest_.substr(0, 0);
        return " ";
    }
    const std::string_view d = rest_.substr(0, 1);
    const std::string_view beyond = rest_.substr(1);
    if (d == " " && at_remark(rest_)) {
        if (!at_remark(beyond)) reader_.extension(d, "a remark this close to a blank d-character");
        return d;
    }
    if (d == " ") {  // one blank may follow the comma
        rest_ = beyond;
        return d_character();
    }
    if (!beyond.empty() && !is_space(beyond[0]))
        reader_.fail(first_word(rest_), "a d-character is a single character");
    rest_ = beyond;
    return d;
}

void OperandList::require(std::string_view message) const {
    if (!at_end()) return;
    const std::string_view remark = first_word(rest_);
    const SourceLine& line = reader_.line();
    if (remark.empty()) reader_.fail(remark, std::string(message));
    reader_.fail(
        remark, std::string(message),
        fmt::format("this starts in column {} and so is a remark; operands start in {}",
                    line.shown_column(reader_.span(remark).column()), line.shown_column(operand_column)),
        Flag::statement, placing(line, {{remark, operand_column}}));
}

void OperandList::finish() const {
    if (at_end()) return;
    const std::string_view next = first_word(rest_);
    if (rest_[0] == ' ') {
        reader_.fail(next, "only one blank comes before this",
                     "a remark needs two blanks before it, and operands have none between them");
    }
    if (rest_[0] == ',') reader_.fail(next, "too many operands");
    reader_.refuse_quotation(next);
    const bool adjusts = next.size() > 1 && is_sign(next[0]);
    const std::string_view registers = reader_.line().is_for_1410() ? "+X1 to +X15" : "&X1, &X2 or &X3";
    reader_.fail(
        next, fmt::format("{} is out of place in this operand", reader_.describe(next)),
        adjusts ? fmt::format("an address can be adjusted only by a number, and indexed by {}", registers)
                : "");
}

}  // namespace ispra::assembler
