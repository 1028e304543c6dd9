#include "assembler/source/fields.hpp"

#include "assembler/base/vocabulary.hpp"

namespace ispra::assembler {
namespace {

constexpr int machine_op_column = 19;

std::string_view from_column(const SourceLine& line, int column) { return line.card.substr(column - 1); }

/// The first thing in columns 6-20 that is not where the columns have it.
std::optional<Misplacement> find_misplacement(const Fields& fields) {
    const SourceLine& line = *fields.line;
    const auto word_at = [&](std::string_view start) {
        return first_word(from_column(line, fields.span(start).column()));
    };

    const std::string_view stray =
        strip(after(fields.label, line.columns(label_column, operation_column - 1)));
    if (!stray.empty() && !(stray == "*" && fields.span(stray).column() == global_label_column)) {
        const std::string_view word = word_at(stray);
        const bool operation_follows = is_operation(first_word(after(word, line.card)), line.machine());
        if (fields.label.empty() &&
            (is_operation(word, line.machine())
                 ? is_operation(fields.operation, line.machine()) && line.card[14] == ' '
                 : operation_follows)) {
            return Misplacement{word, "the label", label_column};
        }
        return Misplacement{word, "the operation", operation_column};
    }
    if (fields.operation.empty()) return std::nullopt;

    const int start = fields.span(fields.operation).column();
    if (start == operation_column && first_word(fields.operation).size() == fields.operation.size())
        return std::nullopt;
    const std::string_view word = word_at(fields.operation);
    if (start == machine_op_column && (word.size() < 3 || !is_operation(word, line.machine())))
        return std::nullopt;
    if (start != operation_column) {
        if (is_letter(word[0])) return Misplacement{word, "the operation", operation_column};
        return Misplacement{word, "the operand", operand_column};
    }
    return Misplacement{first_word(after(word, line.card)), "the operand", operand_column};
}

/// The operation of a line that was typed from the margin with no regard for columns; empty for any other.
std::string_view free_form_operation(const Fields& fields) {
    const SourceLine& line = *fields.line;
    const std::string_view first = first_word(line.card);
    const int start = fields.span(first).column();
    if (first.empty() || !is_letter(first[0]) || start >= label_column ||
        is_operation(fields.operation, line.machine()))
        return {};
    const std::string_view second = first_word(after(first, line.card));
    if (is_operation(second, line.machine()) && (start == 1 || !is_operation(first, line.machine())))
        return second;
    return is_operation(first, line.machine()) ? first : std::string_view();
}

/// The best guess at the fields of a line that is out of its columns.
Fields misplaced_fields(const SourceLine& line, const Misplacement& misplaced, std::optional<bool> labelled) {
    const bool numbered = line.card.find_first_not_of("0123456789 ") >= label_column - 1;
    const std::string_view rest = numbered ? from_column(line, label_column) : line.card;
    const std::string_view first = first_word(rest);
    const std::string_view second = first_word(after(first, rest));
    const bool has_label =
        labelled.value_or(first.data() == rest.data() ||
                          (!is_operation(first, line.machine()) && is_operation(second, line.machine())));
    const std::string_view operation =
        (has_label ? second : first).substr(0, operand_column - operation_column);
    return {&line,
            Fields::Kind::statement,
            has_label ? first : first.substr(0, 0),
            operation,
            skip_space(after(operation, rest)),
            misplaced};
}

/// Whether the operands plainly go on past column 72, where IBM's assembler would cut them.
bool runs_on(const SourceLine& line, std::string_view field) {
    const std::string_view beyond = after(field, line.card);
    if (strip_end(beyond).empty() || line.file->layout.numbered_on_the_right) return false;
    const std::string_view operands = without_remark(field);
    const std::size_t opening = operands.find('@');
    if (opening != std::string_view::npos && opening == field.rfind('@')) {
        const bool is_d_character = opening > 0 && at_remark(field.substr(opening + 1));
        if (!is_d_character && beyond.find('@') != std::string_view::npos) return true;
    }
    const std::string_view rest = after(operands, line.card);
    if (at_remark(rest)) return false;
    return operands.ends_with(',') || (rest[0] != ' ' && (!operands.ends_with('@') || rest[0] == ','));
}

bool is_comment(const SourceLine& line) {
    const std::string_view label = skip_space(line.columns(label_column, operation_column - 1));
    if (label.starts_with('*')) return true;
    // A remark may have a line to itself.
    const std::string_view first = skip_space(from_column(line, label_column));
    if (first.starts_with('*') && Span{&line, first}.column() > operand_column + 1) return true;
    // Columns 1-5 may hold anything, so an asterisk there counts only if no statement follows it.
    if (!skip_space(line.columns(1, label_column - 1)).starts_with('*')) return false;
    const std::string_view operation = line.columns(operation_column, operand_column - 1);
    const bool runs_on_late =
        operation[0] == ' ' && !is_operation(first_word(from_column(line, operation_column)), line.machine());
    return line.card[operation_column - 2] != ' ' || runs_on_late ||
           !is_operation(strip(operation), line.machine());
}

}  // namespace

Fields split_fields(const SourceLine& line) {
    Fields fields{&line};
    if (is_comment(line)) {
        fields.kind = Fields::Kind::comment;
        return fields;
    }
    const std::string_view label =
        label_field(line.columns(label_column, operation_column - 1), line.machine());
    fields.label = label.substr(0, label.find(' '));
    fields.operation = strip(line.columns(operation_column, operand_column - 1));
    fields.operands = line.columns(operand_column, last_operand_column);
    if (line.substituted || (runs_on(line, fields.operands) && !fields.has_identification()))
        fields.operands = from_column(line, operand_column);
    const auto misplaced = find_misplacement(fields);
    if (misplaced || (fields.operation.empty() && strip(fields.operands).empty())) {
        if (const std::string_view operation = free_form_operation(fields); !operation.empty()) {
            return misplaced_fields(line, {operation, "the operation", operation_column},
                                    operation.data() != first_word(line.card).data());
        }
    }
    if (misplaced) {
        return misplaced_fields(line, *misplaced,
                                misplaced->column == label_column ? std::optional(true) : std::nullopt);
    }
    if (!fields.operation.empty()) {
        const bool machine_code = fields.span(fields.operation).column() == machine_op_column;
        fields.kind = machine_code ? Fields::Kind::machine_code : Fields::Kind::statement;
    } else if (!fields.label.empty() || !strip(fields.operands).empty()) {
        fields.kind = Fields::Kind::statement;
    }
    return fields;
}

Fields split_sps_fields(const SourceLine& line) {
    Fields fields{&line, Fields::Kind::statement,
                  strip(line.columns(sps::label_column, sps::operation_column - 1)),
                  strip(line.columns(sps::operation_column, sps::a_column - 1)),
                  line.columns(sps::a_column, last_operand_column)};
    if (skip_space(line.columns(sps::count_column, sps::label_column)).starts_with('*') ||
        line.card[sps::label_column - 1] == '*' ||
        (line.card[0] == '*' && !is_operation(fields.operation, line.machine()))) {
        fields.kind = Fields::Kind::comment;
    } else if (strip(line.columns(sps::count_column, last_operand_column)).empty()) {
        fields.kind = Fields::Kind::blank;
    } else if (!fields.operation.empty() && fields.span(fields.operation).column() == sps::a_column - 1) {
        fields.kind = Fields::Kind::machine_code;
    }
    return fields;
}

}  // namespace ispra::assembler
