#include "assembler/language_server/features/cursor.hpp"

#include <algorithm>
#include <string>

#include "assembler/base/card_fields.hpp"
#include "assembler/base/retyping.hpp"
#include "assembler/base/vocabulary.hpp"

namespace ispra::language_server {
namespace {

using Field = Cursor::Field;

class CursorFinder {
public:
    CursorFinder(const Document& document, Position position)
        : document_(document),
          number_(position.line + 1),
          column_(document.text.column(position)),
          line_(document.line(number_)),
          operation_(document.operation(line_)) {
        const std::string seen = document.text.seen_line(number_);
        before_.resize(column_ - 1, ' ');
        assembler::fill_card(seen, false, before_);
        card_column_ = assembler::shown_width(before_, document.layout(line_)) + 1 - document.index().shift;
    }

    Cursor find() const {
        if (line_.kind == SourceIndex::Line::Kind::comment ||
            line_.kind == SourceIndex::Line::Kind::after_end)
            return {};
        if (line_.language == assembler::Language::autocoder) return in_autocoder();
        if (!line_.by_words) return in_sps();
        return is_past_operation() ? in_free_sps() : in_autocoder();
    }

private:
    /// The word reaches back to a separator, but no further than `longest` characters.
    Cursor in(Field field, int longest, int operand = 0) const {
        const std::size_t start = before_.find_last_of(field == Field::d_character ? " \t" : " \t,+&-#=") + 1;
        const int length = std::clamp(longest, 0, static_cast<int>(before_.size() - start));
        return {line_, field, operand, document_.text.range(number_, column_ - length, length)};
    }

    Cursor in_sps() const {
        namespace sps = assembler::sps;
        const auto is_within = [&](int first, int width) {
            return card_column_ >= first && card_column_ <= first + width;
        };
        if (is_within(sps::d_column, 1)) return in(Field::d_character, card_column_ - sps::d_column, 2);
        const bool has_text = operation_ == "DCW" || operation_ == "DC";
        if (is_within(sps::b_column, sps::address_width) && !has_text)
            return in(Field::operand, card_column_ - sps::b_column, 1);
        if (is_within(sps::a_column, sps::address_width) &&
            assembler::is_operation(operation_, MachineType::ibm1401) && !has_text)
            return in(Field::operand, card_column_ - sps::a_column);
        if (is_within(sps::operation_column, sps::a_column - sps::operation_column))
            return in(Field::operation, card_column_ - sps::operation_column);
        if (is_within(sps::label_column, sps::address_width))
            return in(Field::label, card_column_ - sps::label_column);
        return {};
    }

    bool is_past_operation() const {
        return !line_.operation.empty() && column_ > line_.operation.column + line_.operation.length;
    }

    /// Blanks part its operands.
    Cursor in_free_sps() const {
        if (operation_ == "DCW" || operation_ == "DC") return {};
        std::string_view typed =
            std::string_view(before_).substr(line_.operation.column + line_.operation.length - 1);
        int operand = 0;
        for (; !assembler::first_word(typed).empty(); ++operand) {
            const std::string_view rest = assembler::after(assembler::first_word(typed), typed);
            if (rest.empty()) break;
            typed = rest;
        }
        if (operand > (d_place() < 0 ? 1 : d_place())) return {};
        return in(operand == d_place() ? Field::d_character : Field::operand, static_cast<int>(typed.size()),
                  operand);
    }

    Cursor in_autocoder() const {
        const SourceIndex::Range& operation = line_.operation;
        if (is_past_operation()) return in_operands();
        if (!operation.empty() && column_ >= operation.column)
            return in(Field::operation, column_ - operation.column);
        if (line_.by_words) return in(operation.empty() ? Field::operation : Field::label, column_);
        if (card_column_ >= assembler::operand_column) return in_operands();
        if (card_column_ >= assembler::operation_column)
            return in(Field::operation, card_column_ - assembler::operation_column);
        if (card_column_ >= assembler::label_column)
            return in(Field::label, card_column_ - assembler::label_column);
        return {};
    }

    Cursor in_operands() const {
        int operand = 0;
        int start = line_.operation.column + line_.operation.length;  // of the operand in hand
        for (const SourceIndex::Token& token : line_.tokens) {
            if (token.range.column >= column_) break;
            const bool is_open = token.range.column + token.range.length >= column_;
            if (token.kind == TokenKind::remark || (token.kind == TokenKind::text && is_open)) return {};
            if (token.kind != TokenKind::punctuation || before_[token.range.column - 1] != ',') continue;
            ++operand;
            start = token.range.column + 1;
        }
        const std::string_view typed =
            assembler::skip_space(std::string_view(before_).substr(std::max(start - 1, 0)));
        const bool is_first_blank = typed.empty() && operand == 0 && !line_.by_words;
        if (is_first_blank &&
            (card_column_ < assembler::operand_column || card_column_ > assembler::operand_column + 1))
            return {};
        const bool has_operands = !line_.operands.empty() && line_.operands.column < column_;
        if (has_operands && !typed.empty() && assembler::is_space(typed.back())) return {};
        const int length = static_cast<int>(typed.size());
        if (operand == d_place()) return in(Field::d_character, std::min(length, 1), operand);
        const bool is_adjusted = has_operands && typed.find_first_of("+&-#=", 1) != std::string_view::npos;
        return in(is_adjusted ? Field::adjustment : Field::operand, length, operand);
    }

    /// How many operands come before the d-character; -1 if the statement has none.
    int d_place() const {
        const MachineType machine = document_.options.machine;
        if (line_.is_machine_code) return assembler::d_place_of_code(operation_[0], machine);
        return assembler::d_place(operation_, machine).value_or(-1);
    }

    const Document& document_;
    int number_;
    int column_;
    SourceIndex::Line line_;
    std::string operation_;
    std::string before_;  ///< the line as far as the cursor, in capitals and with one byte to a column
    int card_column_ = 0;
};

}  // namespace

Cursor cursor_at(const Document& document, Position position) {
    return position.line < document.text.line_count() ? CursorFinder(document, position).find() : Cursor{};
}

}  // namespace ispra::language_server
