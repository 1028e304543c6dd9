#include "assembler/statements/sps_card.hpp"

#include <algorithm>

#include "assembler/base/fixes.hpp"
#include "assembler/statements/parser.hpp"
#include "assembler/statements/sps_slips.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

constexpr int longest_sps_constant = 32;

/// Whether a blank in column 39 is a d-character, and not the lack of one.
bool takes_blank_d(const Instruction& instruction) {
    const Mnemonic* mnemonic = instruction.mnemonic;
    if (mnemonic == nullptr || mnemonic->name == "B") return instruction.op == Op::branch && instruction.b;
    return mnemonic->form == OperandForm::d_only ||
           (mnemonic->form == OperandForm::address_and_d && instruction.a);
}

class SpsCard {
public:
    SpsCard(const Fields& fields, const OperandReader& reader)
        : fields_(fields), line_(*fields.line), reader_(reader) {}

    Statement::Body parse() const {
        check_columns();
        if (fields_.kind == Fields::Kind::machine_code)
            return instruction(reader_.machine_op(fields_.operation), nullptr);
        if (const Mnemonic* mnemonic = find_instruction(fields_.operation))
            return instruction(mnemonic->op, mnemonic);
        const auto directive = fields_.operation == "LOR"
                                   ? Directive::ltorg
                                   : find_directive(fields_.operation, MachineType::ibm1401);
        if (!directive) refuse_operation();
        switch (*directive) {
        case Directive::dcw:
        case Directive::dc: return Definition{constant(), directive == Directive::dcw, place()};
        case Directive::dsa: return Definition{address_constant(), true, place()};
        case Directive::ds:
        case Directive::equ: return storage(*directive);
        case Directive::org:
        case Directive::ltorg: return origin(directive == Directive::ltorg);
        case Directive::ex:
        case Directive::xfr:
        case Directive::end:
            return Transfer{control_address(), directive != Directive::xfr, directive == Directive::end};
        case Directive::job: return Job{strip(fields_.operands), line_.columns(76, 80)};
        case Directive::ctl: return Control{storage_size_coded(column(sps::a_column + 1), reader_)};
        case Directive::ent:
            return LanguageChange{first_word(fields_.operands) == "SPS" ? Language::sps
                                                                        : Language::autocoder};
        case Directive::lc:
            reader_.fail(fields_.operation, "SPS has only one location counter", {}, Flag::operation);
        default:
            reader_.fail(fields_.operation, "SPS has no DA", "reserve the area with DS", Flag::operation);
        }
    }

private:
    std::string_view column(int number) const { return line_.columns(number, number); }
    std::string_view count() const { return strip(line_.columns(sps::count_column, sps::count_column + 1)); }

    void check_columns() const {
        const std::string_view fixed = strip(line_.columns(1, sps::d_column));
        const std::size_t tab =
            line_.card.substr(0, after(fixed, line_.card).data() - line_.card.data()).find('\t');
        if (tab != std::string_view::npos) {
            reader_.fail(column(static_cast<int>(tab) + 1),
                         "SPS is read by columns, so its fields cannot be separated by tabs");
        }
        const int label_start = fields_.span(fields_.label).column();
        if (!fields_.label.empty() && label_start != sps::label_column) {
            reader_.fail_on_column("the label", fields_.label, sps::label_column, Flag::label);
        }
    }

    [[noreturn]] void refuse_operation() const {
        const std::string_view name = fields_.operation;
        if (name.empty())
            reader_.fail(column(sps::operation_column), "this statement has no operation in columns 14-16",
                         {}, Flag::operation);
        for (std::size_t length = name.size() - 1; length > 0; --length) {
            const std::string_view rest = skip_space(name.substr(length));
            if (!is_operation(name.substr(0, length), MachineType::ibm1401) ||
                (is_letter(rest[0]) && rest.size() == name.size() - length))
                continue;
            reader_.fail_on_column("the operand", rest, sps::a_column);
        }
        fail_on_operation(name, reader_, Language::sps);
    }

    bool has_operand(int first) const {
        return !strip(line_.columns(first, first + sps::operand_width - 1)).empty();
    }

    /// The six columns of an address, which must hold nothing else.
    OperandSyntax base(int first) const {
        const std::string_view field = line_.columns(first, first + 5);
        OperandSyntax syntax = parse_operand(field);
        const std::string_view rest = strip(after(syntax.text, field));
        const auto distance = parse_number(strip(line_.columns(first + 7, first + 9)));
        if (column(first + 6) == "-") syntax.adjustment = -static_cast<int>(distance.value_or(0));
        if (rest.empty()) return syntax;
        if (syntax.text.empty() && is_space(field[0])) {
            reader_.fail_on_column("the address", rest, first);
        }
        reader_.fail(rest, fmt::format("{} is out of place in this address", reader_.describe(rest)));
    }

    /// Applies the sign, the adjustment and the index that follow the address at `first`.
    Operand adjusted(Operand operand, int first) const {
        const std::string_view sign = column(first + 6);
        if (sign != " " && !is_sign(sign[0])) reader_.fail(sign, "the sign of an adjustment is + or -");
        int distance = 0;
        for (int at = first + 7; at <= first + 9; ++at) {
            const std::string_view figure = column(at);
            distance = 10 * distance +
                       (figure == " " ? 0 : reader_.number(figure, 0, 9, "each column of an adjustment"));
        }
        if (sign == " " && distance != 0) reader_.fail(sign, "an adjustment needs + or - here");
        operand.offset += sign == "-" ? -distance : distance;
        if (const std::string_view index = column(first + 10); index != " ") {
            operand.index = static_cast<Index>(reader_.number(index, 0, 3, "an index register"));
        }
        return operand;
    }

    Operand operand(int first) const { return adjusted(reader_.address_or_literal(base(first)), first); }

    Instruction instruction(Op op, const Mnemonic* mnemonic) const {
        Instruction result{op, mnemonic};
        if (has_operand(sps::a_column) || has_operand(sps::b_column)) result.a = operand(sps::a_column);
        if (has_operand(sps::b_column)) result.b = operand(sps::b_column);
        if (column(sps::d_column) != " " || takes_blank_d(result)) result.written_d = column(sps::d_column);
        apply_device(result);
        notice_stray_d_character(result, reader_);
        return result;
    }

    /// Where a constant ends, unless that is at the location counter.
    std::optional<Address> place() const {
        const std::string_view text = strip(line_.columns(sps::a_column, sps::a_column + 5));
        if (text == "*") return std::nullopt;
        if (!all_digits(text)) reader_.fail(text, "a constant needs * or an actual address in column 17");
        return reader_.actual_address(text);
    }

    Constant constant() const {
        const std::string_view signed_text = line_.columns(sps::constant_sign_column, last_operand_column);
        if (signed_text[0] == '@') return reader_.constant(parse_operand(signed_text));
        if (is_sign(signed_text[0])) {
            const std::string_view digits =
                signed_text.substr(1, signed_text.find_first_not_of("0123456789", 1) - 1);
            if (digits.empty())
                reader_.fail(column(sps::constant_column), "a signed constant needs digits from column 24");
            notice_wrong_count(digits, reader_);
            return Text{digits, standard_sign(signed_text[0] == '-')};
        }
        if (signed_text[0] != ' ')
            reader_.fail(column(sps::constant_sign_column),
                         "the constant " + fields_.span(signed_text).misplaced_from(sps::constant_column), {},
                         Flag::statement, placing(line_, {{signed_text, sps::constant_column}}));
        const int length = reader_.number(count(), 1, last_operand_column - sps::constant_column + 1,
                                          "the count in columns 6-7");
        if (length > longest_sps_constant)
            reader_.extension(count(), "an SPS constant of over 32 characters");
        notice_cut_constant(signed_text.substr(1, length), reader_);
        return Text{signed_text.substr(1, length), std::nullopt};
    }

    Constant address_constant() const {
        auto constant = std::get<AddressConstant>(reader_.address_constant(base(sps::b_column)));
        constant.address = adjusted(std::move(constant.address), sps::b_column);
        return constant;
    }

    Statement::Body storage(Directive directive) const {
        if (directive == Directive::ds && column(sps::a_column) == "*" && !count().empty()) {
            if (const int length = reader_.number(count(), 0, 99, "the count in columns 6-7"))
                return Reservation{length};
        }
        if (!has_operand(sps::a_column))
            reader_.fail(column(sps::a_column), "an address or * is needed in column 17");
        return Equate{adjusted(reader_.address(base(sps::a_column)), sps::a_column)};
    }

    /// These cards have only one operand, so people start the remark wherever it ends.
    Operand control_address() const {
        const std::string_view field = line_.columns(sps::a_column, sps::a_column + 5);
        const OperandSyntax syntax = is_space(field[0]) || first_word(field) == strip(field)
                                         ? base(sps::a_column)
                                         : parse_operand(first_word(field));
        if (syntax.text != first_word(field)) base(sps::a_column);
        Operand address = reader_.origin(syntax);
        if (line_.columns(sps::a_column + 7, sps::a_column + 9) == "X00") {
            address.round_up = true;
        } else if (is_sign(column(sps::a_column + 6)[0])) {
            address = adjusted(std::move(address), sps::a_column);
        }
        return address;
    }

    Origin origin(bool places_pool) const {
        if (strip(line_.columns(sps::a_column, sps::a_column + 5)).empty())
            return {std::nullopt, places_pool};
        return {control_address(), places_pool};
    }

    const Fields& fields_;
    const SourceLine& line_;
    const OperandReader& reader_;
};

}  // namespace

Statement::Body parse_sps_card(const Fields& fields, const OperandReader& reader) {
    return SpsCard(fields, reader).parse();
}

}  // namespace ispra::assembler
