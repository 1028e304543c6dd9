#include "assembler/source/sps_words.hpp"

#include <algorithm>

#include "assembler/base/card_fields.hpp"
#include "assembler/base/vocabulary.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

constexpr std::size_t sequence_width = sps::count_column - 1;
constexpr std::size_t count_width = sps::label_column - sps::count_column;
constexpr std::size_t mnemonic_width = sps::a_column - sps::operation_column;
constexpr std::size_t adjustment_width = 3;
constexpr std::size_t shortest_actual_address = 3;

std::string_view leading_digits(std::string_view text) {
    return text.substr(0, text.find_first_not_of("0123456789"));
}

bool is_sps_operation(std::string_view word) {
    return word.size() <= mnemonic_width && (is_operation(word, MachineType::ibm1401) || word == "LOR");
}

/// On a card, an operation of three letters touches its operand.
std::string_view operation_in(std::string_view word) {
    if (word == "DC*" || word == "DS*") return word.substr(0, 2);
    return is_sps_operation(word.substr(0, mnemonic_width)) ? word.substr(0, mnemonic_width)
                                                            : word.substr(0, 0);
}

bool is_declarative_word(std::string_view word) {
    const auto directive = find_directive(operation_in(word), MachineType::ibm1401);
    const std::string_view place = after(operation_in(word), word);
    return directive && is_declarative(*directive) && (place.empty() || place == "*" || all_digits(place));
}

/// An operand without its adjustment.
std::string_view address_part(std::string_view word) {
    return word[0] == '@' ? word : word.substr(0, word.find_first_of("+-&", 1));
}

bool is_adjustment(std::string_view word) {
    return word.size() > adjustment_width && word.size() <= adjustment_width + 2 && is_sign(word[0]) &&
           all_digits(word.substr(1));
}

/// The words up to the next wide gap.
std::string_view phrase_in(std::string_view text) {
    text = skip_space(text);
    std::size_t length = 0;
    while (!at_remark(text.substr(length))) ++length;
    return text.substr(0, length);
}

SpsDoubt put_constant(std::string_view count, std::string_view rest, CardBuilder& card) {
    const std::string_view place = first_word(rest);
    card.put(sps::a_column, place);
    const std::string_view text = strip(after(place, rest));
    if (text.empty()) return SpsDoubt::none;
    const auto length = static_cast<std::size_t>(parse_number(count).value_or(0));
    const bool is_signed =
        is_sign(text[0]) && all_digits(first_word(text).substr(1)) && first_word(text).size() != length;
    const bool is_delimited = text[0] == '@' && (length == 0 || text_length(text) == length + 2);
    card.put(is_signed || is_delimited ? sps::constant_sign_column : sps::constant_column, text);
    const bool is_short =
        text.size() < length || at_remark(text.substr(std::max<std::size_t>(length, 1) - 1));
    return is_short && !is_signed && !is_delimited ? SpsDoubt::short_constant : SpsDoubt::none;
}

}  // namespace

/// A line up to its operands.
struct SpsWordReader::Head {
    std::string_view sequence;
    std::string_view count;
    std::string_view label;  ///< or a whole comment
    std::string_view operation;
    std::string_view rest;
};

/// Deals the words after an operation into the two operands, the d-character and the remark.
class SpsWordReader::Operands {
public:
    Operands(const SpsWordReader& reader, std::string_view operation, CardBuilder& card)
        : reader_(reader),
          mnemonic_(find_instruction(operation)),
          most_(mnemonic_ != nullptr || operation == "DSA" ? 2 : 1),
          card_(card) {}

    SpsDoubt put(std::string_view rest) {
        while (!strip(rest).empty() && !has_d_) {
            const std::string_view word = first_word(rest);
            // Operands may be lined up, so a wide gap alone does not start the remark.
            if (at_remark(rest) && !are_all_operands(phrase_in(rest))) {
                const bool has_room = count_ < most_;
                return remark(rest, has_room && may_be_operands(phrase_in(rest)) ? SpsDoubt::operand_or_remark
                                                                                 : SpsDoubt::none);
            }
            if (!take(word)) return remark(rest, SpsDoubt::none);
            rest = after(word, rest);
        }
        // A d-character never leads to more, so this one may have been the first word of the remark.
        return remark(rest, at_remark(rest) ? SpsDoubt::none : SpsDoubt::d_character_or_remark);
    }

private:
    int column() const { return count_ == 1 ? sps::a_column : sps::b_column; }
    bool is(Op op) const { return mnemonic_ != nullptr && mnemonic_->op == op; }

    bool take(std::string_view word) {
        const bool has_index = std::ssize(card_.card()) >= column() + sps::operand_width - 1;
        if (count_ > 0 && is_adjustment(word) && std::ssize(card_.card()) < column() + sps::address_width) {
            put_adjustment(word);
        } else if (count_ > 0 && !has_index && is_index(word)) {
            card_.put(column() + sps::operand_width - 1, word);
        } else if (is_d_character(word)) {
            card_.put(sps::d_column, word);
            has_d_ = true;
        } else if (count_ < most_) {
            ++count_;
            card_.put(column(), address_part(word));
            put_adjustment(after(address_part(word), word));
        } else {
            return false;
        }
        return true;
    }

    /// A sign and digits, and then an index as one more digit or as in `+X1`.
    void put_adjustment(std::string_view text) {
        if (text.size() >= 3 && is_sign(text[text.size() - 3]) && text[text.size() - 2] == 'X') {
            put_adjustment(text.substr(0, text.size() - 3));
            return card_.put(column() + sps::operand_width - 1, text.substr(text.size() - 1));
        }
        if (text.empty()) return;
        const int figures = static_cast<int>(std::min(text.size() - 1, adjustment_width));
        card_.put(column() + sps::address_width, text.substr(0, 1));
        card_.put(column() + sps::operand_width - 1 - figures, text.substr(1));
    }

    bool is_index(std::string_view word) const {
        const bool tests = is(Op::branch) || is(Op::branch_word_mark_zone) || is(Op::branch_bit_equal);
        const bool wants_d = is(Op::control_carriage) || is(Op::select_stacker) || (tests && count_ == 2);
        return word.size() == 1 && word[0] >= '0' && word[0] <= '3' && !wants_d;
    }

    bool is_d_character(std::string_view word) const {
        if (word.size() != 1 || mnemonic_ == nullptr) return false;
        const bool has_no_second = is(Op::control_unit) || mnemonic_->form == OperandForm::address_and_d;
        const bool is_last =
            count_ == 2 || mnemonic_->form == OperandForm::d_only || (count_ == 1 && has_no_second);
        return is_last || (word != "*" && !reader_.labels_.contains(word));
    }

    bool are_all_operands(std::string_view phrase) const {
        for (; !strip(phrase).empty(); phrase = after(first_word(phrase), phrase)) {
            const std::string_view word = first_word(phrase);
            if (word.size() > 1 && !reader_.is_address(word)) return false;
        }
        return true;
    }

    /// A misspelt label is a lone word, or stands beside a sound operand.
    bool may_be_operands(std::string_view phrase) const {
        const std::string_view word = first_word(phrase);
        const std::string_view rest = strip(after(word, phrase));
        if (word.ends_with('.')) return false;
        return reader_.is_address(word) ||
               (address_part(word).size() <= sps::address_width && are_all_operands(rest));
    }

    SpsDoubt remark(std::string_view text, SpsDoubt doubt) {
        card_.put(sps::d_column + 1, strip(text));
        return doubt;
    }

    const SpsWordReader& reader_;
    const Mnemonic* mnemonic_;
    int most_;
    CardBuilder& card_;
    int count_ = 0;
    bool has_d_ = false;
};

SpsWordReader::SpsWordReader(std::span<const std::string_view> lines) {
    // END has no count, so digits before it number the line.
    numbered_ = std::ranges::any_of(lines, [](std::string_view line) {
        const std::string_view digits = leading_digits(skip_space(line));
        return !digits.empty() && first_word(after(digits, line)) == "END" &&
               line.find("DC") == std::string_view::npos;
    });
    for (const std::string_view line : lines) {
        const Head head = head_of(line);
        if (!head.operation.empty()) labels_.insert(head.label);
    }
}

SpsWordReader::Head SpsWordReader::head_of(std::string_view line) const {
    Head head;
    std::string_view rest = line.substr(std::min(line.find_first_not_of("> \t"), line.size()));
    const std::string_view digits = leading_digits(rest);
    if (numbered_ || digits.size() > count_width) head.sequence = digits.substr(0, sequence_width);
    rest = skip_space(rest.substr(head.sequence.size()));
    head.count = leading_digits(rest).substr(0, count_width);
    rest = strip(rest.substr(head.count.size()));
    const std::string_view first = first_word(rest);
    if (first.starts_with('*')) return {head.sequence, {}, rest, {}, {}};
    if (is_label(first, after(first, rest))) head.label = first;
    rest = skip_space(rest.substr(head.label.size()));
    head.operation = operation_in(first_word(rest));
    if (head.operation.empty()) head.operation = first_word(rest);
    head.rest = after(head.operation, rest);
    return head;
}

/// No name is reserved, so a label may be an operation, or start with one.
bool SpsWordReader::is_label(std::string_view word, std::string_view rest) const {
    const std::string_view next = first_word(rest);
    if (is_declarative_word(next)) return true;
    if (is_sps_operation(word)) return word == "END" && is_sps_operation(next);
    const std::string_view operation = operation_in(word);
    if (operation.empty()) return !operation_in(next).empty() || next.size() == 1;
    return !is_address(after(operation, word)) && is_sps_operation(next);
}

bool SpsWordReader::is_address(std::string_view word) const {
    const std::string_view address = address_part(word);
    if (all_digits(address)) return address.size() >= shortest_actual_address;
    const bool is_literal = (is_sign(word[0]) && all_digits(word.substr(1))) || text_length(word) > 0;
    const bool is_device = word.size() == 3 && (word[0] == '%' || word[0] == '(');
    return address == "*" || is_literal || is_device || labels_.contains(address);
}

SpsDoubt SpsWordReader::read(std::string_view line, CardBuilder& card) const {
    const Head head = head_of(line);
    card.put(1, head.sequence);
    card.put(sps::label_column - static_cast<int>(head.count.size()), head.count);
    card.put(sps::label_column, head.label);
    card.put(sps::operation_column, head.operation);
    if (head.operation == "DCW" || head.operation == "DC") return put_constant(head.count, head.rest, card);
    if (head.operation == "CTL") {
        card.put(sps::a_column, first_word(head.rest));
        card.put(sps::d_column + 1, strip(after(first_word(head.rest), head.rest)));
        return SpsDoubt::none;
    }
    if (head.operation == "JOB" || head.operation == "ENT") {
        card.put(sps::a_column, strip(head.rest));
        return SpsDoubt::none;
    }
    return Operands(*this, head.operation, card).put(head.rest);
}

int sps_spacing(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of("0123456789> \t"), line.size()));
    std::string_view word = first_word(line);
    if (operation_in(word).empty()) word = first_word(after(word, line));
    if (operation_in(word).size() < mnemonic_width) return 0;
    if (word.size() > mnemonic_width) return -1;
    const std::string_view rest = after(word, line);
    return rest.size() > 1 && !is_space(rest[1]) ? 1 : 0;
}

bool is_sps_constant(std::string_view line) {
    const std::size_t place = line.find('*');
    if (place == std::string_view::npos || leading_digits(skip_space(line)).empty()) return false;
    const std::string_view head = strip_end(line.substr(0, place));
    return (head.ends_with("DCW") || head.ends_with("DC")) && first_word(line.substr(place)) == "*";
}

}  // namespace ispra::assembler
