#include "assembler/formatting/line_format.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "assembler/base/vocabulary.hpp"
#include "assembler/formatting/draft_card.hpp"
#include "assembler/source/layout_choice.hpp"
#include "assembler/source/words.hpp"
#include "common/machine/areas.hpp"

namespace ispra::assembler {
namespace {

constexpr int label_width = operation_column - label_column;
constexpr std::string_view no_number = "     ";

/// On a line that is out of its columns, text this many blanks after the operation is a remark.
constexpr int gap_before_remark = 8;

/// The operands alone. They may start one column late.
std::string_view operands_of(const Fields& fields) {
    const std::string_view field = fields.operands;
    const bool is_late = field.size() > 1 && is_space(field[0]) && !is_space(field[1]);
    return without_remark(field.substr(is_late ? 1 : 0));
}

class LineFormatter {
public:
    LineFormatter(const Fields& fields, std::string_view typed, Reporter& reporter)
        : fields_(fields),
          line_(*fields.line),
          reporter_(reporter),
          card_(line_, typed),
          number_(card_.left_out()),
          typed_length_(typed.size()) {}

    FormattedLine in(Language language) {
        // A narrow margin of quoted mail passes for part of the page and line number.
        if (line_.columns(1, label_column - 1).find_first_not_of("> ") == std::string_view::npos)
            card_.write(1, no_number);
        std::optional<std::string> meaning = "";
        if (fields_.kind == Fields::Kind::comment) {
            place_comment(language == Language::sps ? sps::label_column : label_column);
        } else if (fields_.is_statement() && language == Language::sps) {
            meaning = place_sps_statement();
        } else if (fields_.is_statement()) {
            meaning = place_statement();
        }
        place_number();
        if (fields_.is_statement()) warn_of_long_remark();
        return {card_.text(), meaning};
    }

private:
    int column_of(std::string_view text) const { return fields_.span(text).column(); }
    int column_after(std::string_view text) const { return column_of(text) + static_cast<int>(text.size()); }

    Reporter::Notes warn(std::string_view where, std::string message) {
        has_warned_ = true;
        return reporter_.warning(Warning::columns, fields_.span(where), std::move(message));
    }

    /// One that was too long as it was typed has been left as it was.
    void warn_of_long_remark() {
        if (has_warned_ || typed_length_ > card_columns || card_.width() <= card_columns) return;
        warn(fields_.operation,
             fmt::format("the remark on this line now runs to column {}, and a card has only 80",
                         card_.width()));
    }

    /// A remark that has a line to itself stays under the other remarks.
    void place_comment(int column) {
        std::string_view text = skip_space(line_.card);
        if (!text.starts_with('*')) text = skip_space(line_.card.substr(label_column - 1));
        if (text.starts_with('*') && column_of(text) < operation_column)
            card_.move_statement(column_of(text), column);
    }

    std::optional<std::string> place_statement() {
        if (separate_after_long_word("label", label_column, operation_column - 1)) return std::nullopt;
        if (fields_.misplaced) {
            mend();
            return std::nullopt;
        }
        if (fields_.has_identification()) {
            keep_title_from_identification();
            return std::string(fields_.operation);
        }
        std::string operands(fields_.operation == "CTL" ? first_word(fields_.operands) : place_operands());
        std::ranges::replace(operands, '\t', ' ');
        return fmt::format("{}{} {} {}", fields_.has_indented_label() ? " " : "", fields_.label,
                           fields_.operation, operands);
    }

    std::string_view place_operands() {
        const std::string_view operands = operands_of(fields_);
        if (operands.empty()) return operands;
        const int end = column_after(operands);
        // After an operation of five letters, a blank is kept for the reader's sake.
        const bool is_late =
            column_of(operands) > operand_column && column_after(fields_.operation) < operand_column;
        // A tab ends the operands however narrow it is, and one blank does not.
        const bool is_tight =
            after(operands, line_.card).starts_with('\t') && !card_.is_blank(end + 1, end + 1);
        if (is_late) {
            if (end <= last_operand_column) card_.move(end, end + 1);
            card_.move(column_of(operands), operand_column);
        } else if (is_tight) {
            card_.move_statement(end, end + 1);
        }
        const std::size_t room = last_operand_column - operand_column + 1;
        if (operands.size() > room) {
            warn(operands.substr(room), "these operands do not fit in columns 21-72, and are left whole")
                .note(fmt::format("asm{} reads them all, but IBM's assembler would stop at column 72",
                                  name(line_.machine())));
        }
        return operands;
    }

    /// Whether the glyph in a column came straight after the one before it, as the line was typed.
    bool was_joined(int column) const {
        return line_.typed_column(column) == line_.typed_column(column - 1) + 1;
    }

    /// A word that is too long for its field pushes the later fields together on the assembler's card.
    bool separate_after_long_word(std::string_view what, int first, int last) {
        const std::string_view run = first_word(line_.card.substr(first - 1));
        if (!line_.by_words || column_of(run) != first) return false;
        int end = first + 1;
        while (end < column_after(run) && was_joined(end)) ++end;
        if (end <= last + 1) return false;
        warn_of_long_word(run.substr(0, end - first), what, first, last);
        for (int column = std::min<int>(card_.width(), line_.card.size()); column >= end; --column) {
            const bool touch = !card_.is_blank(column, column) && !card_.is_blank(column - 1, column - 1);
            if (touch && !was_joined(column)) card_.move(column, column + 1);
        }
        return true;
    }

    void warn_of_long_word(std::string_view word, std::string_view what, int first, int last) {
        warn(word,
             fmt::format("this {} does not fit in columns {}-{}, and is left whole", what, first, last));
    }

    std::optional<std::string> place_sps_statement() {
        const auto has_long_address = [this](int first) {
            const int last = first + sps::address_width - 1;
            return !is_sign(line_.card[last]) && separate_after_long_word("address", first, last);
        };
        if (separate_after_long_word("label", sps::label_column, sps::operation_column - 1) ||
            (find_instruction(fields_.operation) != nullptr &&
             (has_long_address(sps::a_column) || has_long_address(sps::b_column))))
            return std::nullopt;
        return fmt::format("{} {}", fields_.label, fields_.operation);
    }

    /// The assembler refuses a line that strays from the columns of its file. If the operation is a known
    /// one, there is little doubt of what was meant.
    void mend() {
        const std::string_view operation = fields_.operation;
        const std::string_view rest = strip(fields_.operands);
        if (std::ssize(fields_.label) > label_width)
            return warn_of_long_word(fields_.label, "label", label_column, operation_column - 1);
        if (!is_operation(operation, line_.machine())) {
            warn(fields_.misplaced->text,
                 "this line is out of its columns, and its fields cannot be told apart");
            return;
        }
        const int gap = column_of(rest) - column_after(operation);
        const bool is_remark = column_of(rest) > last_operand_column ||
                               (gap >= gap_before_remark && !needs_operand(operation, line_.machine()) &&
                                first_word(rest).find(',') >= first_word(rest).size() - 1);
        // Each field moves with all that follows it, so `moved` is how far the next has come already.
        int moved = 0;
        const auto place = [&](std::string_view field, int column) {
            if (field.empty()) return;
            card_.move_statement(column_of(field) + moved, column);
            moved = column - column_of(field);
        };
        place(fields_.label, fields_.has_indented_label() ? indented_label_column : label_column);
        place(operation, operation_column);
        if (!is_remark) place(rest, operand_column);
        warn(fields_.misplaced->text,
             fmt::format("{} is moved to column {}; check that this is what was meant",
                         fields_.misplaced->what, fields_.misplaced->column));
    }

    /// Read by words, a long title is all title. Read by columns, part of it would be punched in the deck.
    void keep_title_from_identification() {
        if (!line_.by_words || card_.is_blank(last_operand_column + 1, identification_column - 1)) return;
        const std::size_t blank = line_.columns(1, last_operand_column + 1).rfind(' ');
        const int first = blank < operand_column ? last_operand_column + 1 : static_cast<int>(blank) + 2;
        card_.move(first, card_columns + 1);
        warn(strip_end(line_.card.substr(first - 1)),
             "this title does not fit in columns 21-72, and the rest of it is put after column 80");
    }

    /// A number from the margin, or the end of one that is too long for its columns.
    void place_number() {
        if (number_.empty()) return;
        const std::string_view sequence = line_.columns(1, label_column - 1);
        if (line_.by_words && all_digits(sequence)) {
            number_.insert(0, sequence);
            card_.write(1, no_number);
        }
        if (number_.size() <= sequence.size() && card_.is_blank(1, label_column - 1))
            return card_.write(1, number_);
        card_.write(std::max(card_columns + 1, card_.width() + 3), number_);
        warn(sequence.substr(0, 1),
             "the number of this line does not fit in columns 1-5, and is put after column 80");
    }

    const Fields& fields_;
    const SourceLine& line_;
    Reporter& reporter_;
    DraftCard card_;
    std::string number_;
    std::size_t typed_length_;
    bool has_warned_ = false;
};

}  // namespace

FormattedLine format_line(const Fields& fields, Language language, std::string_view typed,
                          Reporter& reporter) {
    const TextLayout& layout = fields.line->file->layout;
    if (language == Language::sps && fields.is_statement() && !fields.line->by_words &&
        layout.tab_width == 0 && has_early_tab(typed, layout)) {
        reporter.warning(
            Warning::columns, Span::whole(*fields.line),
            "this line keeps its tabs, since the file does not show which columns they stand for");
        return {std::string(typed), std::nullopt};
    }
    return LineFormatter(fields, typed, reporter).in(language);
}

}  // namespace ispra::assembler
