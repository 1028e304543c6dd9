#include "assembler/statements/instructions_1410.hpp"

#include <utility>

#include "assembler/base/vocabulary.hpp"
#include "assembler/statements/instructions.hpp"
#include "common/ibm1410/mnemonics.hpp"

namespace ispra::assembler {
namespace {

using Form = ibm1410::OperandForm;

/// Reads the operands into an instruction that has its op code.
class OperandsOf1410 {
public:
    OperandsOf1410(Instruction1410 instruction, OperandList& operands, const OperandReader& reader)
        : instruction_(std::move(instruction)),
          operands_(operands),
          reader_(reader),
          start_(operands.rest()) {}

    Instruction1410 by_form() && {
        const Form form = mnemonic().form;
        if (form == Form::d_only) {
            read_d();
        } else if (form == Form::address || form == Form::address_and_d) {
            read_one_address();
        } else if (form < Form::address) {
            read_addresses();
        } else {
            read_transfer();
        }
        if (operands_.rest().starts_with(','))
            reader_.fail(first_word(operands_.rest()), "too many operands", usage());
        return std::move(instruction_);
    }

    Instruction1410 as_written(int d_place) && {
        for (int place = 0; place == 0 ? !operands_.at_end() : operands_.comma(); ++place) {
            if (place == d_place) {
                instruction_.written_d = operands_.d_character();
                break;
            }
            auto& operand = place == 0 ? instruction_.a : instruction_.b;
            if (place == 0 && instruction_.has_x) operand = operands_.x_control();
            if (!operand) operand = address();
        }
        instruction_.has_x &= instruction_.a.has_value();
        return std::move(instruction_);
    }

private:
    const ibm1410::Mnemonic& mnemonic() const { return *instruction_.mnemonic; }
    bool may_have_length(int length) const { return ibm1410::operation(mnemonic().op).suits_length(length); }

    /// A note that shows how the mnemonic is written.
    std::string usage() const { return fmt::format("{} takes {}", mnemonic().name, operands_wanted()); }

    std::string_view operands_wanted() const {
        switch (mnemonic().form) {
        case Form::addresses:
            return mnemonic().op == ibm1410::Op::halt ? "one address at most" : "two addresses at most";
        case Form::addresses_and_d: return "two addresses and a d-character";
        case Form::addresses_and_zone: return "two addresses, and then any zone: A, B or AB";
        case Form::address: return "one address";
        case Form::address_and_d: return "an address and a d-character";
        case Form::d_only: return "a d-character";
        case Form::area: return "the address of the first position of its area";
        case Form::pocket_and_area: return "a pocket and the address of its area, as in 0,CARD";
        case Form::unit_and_area:
            return "the digits of a channel and a unit, and an address, as in 11,RECORD";
        case Form::unit: return "the digits of a channel and a unit, as in 11";
        case Form::x_area_and_d: return "an x-control field, an address and a d-character, as in %F1,AREA,R";
        case Form::x_and_d: break;
        }
        return "an x-control field and a d-character, as in %U1,A";
    }

    [[noreturn]] void fail_for_want_of_operand() const {
        const std::string_view written = without_remark(start_);
        if (written.empty() && mnemonic().name.size() == 1)
            operands_.require(usage() + "; unlike the 1401, the 1410 has no fixed areas");
        if (written.empty()) operands_.require(usage());
        reader_.fail(written, usage());
    }

    void take_comma() {
        if (operands_.comma()) return;
        operands_.finish();
        fail_for_want_of_operand();
    }

    Operand address() {
        operands_.skip_blanks();
        const OperandSyntax syntax = operands_.operand_before_text();
        if (syntax.text.empty() && instruction_.has_x && instruction_.mnemonic != nullptr)
            fail_for_want_of_operand();
        return reader_.address_or_literal(syntax);
    }

    /// The machine needs one, so a d-character that is not written is a blank.
    void read_d() {
        const bool is_first = mnemonic().form == Form::d_only;
        if (is_first ? !operands_.at_end() : operands_.comma()) {
            instruction_.written_d = operands_.d_character();
            return;
        }
        instruction_.implied_d = blank;
    }

    void read_zone() {
        operands_.skip_blanks();
        const std::string_view word = operands_.word();
        const Zone zone = word == "A"                                                  ? Zone::a
                          : word == "B" || word == "-"                                 ? Zone::b
                          : word == "AB" || word == "BA" || word == "+" || word == "&" ? Zone::ab
                                                                                       : Zone::none;
        if (zone == Zone::none) {
            reader_.fail(word, "a zone is A, B or -, or AB or +",
                         "leave it out to test for no zone; BW tests for a word mark alone");
        }
        instruction_.implied_d = with_zone(*mnemonic().d, zone);
    }

    /// With fewer than two there is no room for a d-character, and the machine uses the last one again.
    void read_addresses() {
        if (operands_.at_end()) return;
        instruction_.a = address();
        if (!may_have_length(ibm1410::length::a_b) && !may_have_length(ibm1410::length::a_b_d)) return;
        if (!operands_.comma()) return;
        instruction_.b = address();
        instruction_.implied_d = mnemonic().d;
        if (mnemonic().form == Form::addresses_and_d) read_d();
        if (mnemonic().form == Form::addresses_and_zone && operands_.comma() && !operands_.at_end())
            read_zone();
    }

    void read_one_address() {
        if (!operands_.at_end()) {
            instruction_.a = address();
        } else if (mnemonic().name == "B") {
            instruction_.a = Operand{reader_.span(start_.substr(0, 0))};  // for the program to fill in
        } else {
            return;
        }
        instruction_.implied_d = mnemonic().d;
        if (mnemonic().form == Form::address_and_d) read_d();
    }

    void read_transfer() {
        const Form form = mnemonic().form;
        instruction_.has_x = true;
        instruction_.implied_d = mnemonic().d;
        if (operands_.at_end()) fail_for_want_of_operand();
        if (form != Form::area) {
            instruction_.a = operands_.x_control();
            if (!instruction_.a) instruction_.a = reader_.address(operands_.operand());
        }
        if (may_have_length(ibm1410::length::x_b_d)) {
            if (form != Form::area) take_comma();
            instruction_.b = address();
        }
        // A transfer may be given another d-character than its own, such as $ to ignore group marks.
        if (!mnemonic().d) {
            take_comma();
        } else if (!instruction_.b || !operands_.comma()) {
            return;
        }
        instruction_.implied_d.reset();
        instruction_.written_d = operands_.d_character();
        const bool reads = std::string_view("R$Q").find(instruction_.written_d) != std::string_view::npos;
        const bool writes = std::string_view("WXV").find(instruction_.written_d) != std::string_view::npos;
        if (mnemonic().d && !(mnemonic().d == 'R'_bcd || mnemonic().d == '$'_bcd ? reads : writes))
            reader_.fail(instruction_.written_d,
                         "a read can have R, $ or Q as its d-character, and a write W, X or V");
    }

    Instruction1410 instruction_;
    OperandList& operands_;
    const OperandReader& reader_;
    std::string_view start_;  ///< the whole operand field
};

}  // namespace

Instruction1410 parse_instruction_1410(const ibm1410::Mnemonic& mnemonic, OperandList& operands,
                                       const OperandReader& reader) {
    const bool may_be_late = mnemonic.op != ibm1410::Op::no_operation || reader.line().doubtful_remark;
    if (operands.at_end() && mnemonic.form <= Form::d_only && may_be_late)
        notice_late_operand(operands, reader);
    return OperandsOf1410({.op = op_character(mnemonic.op), .mnemonic = &mnemonic}, operands, reader)
        .by_form();
}

Instruction1410 parse_machine_code_1410(std::string_view code, OperandList& operands,
                                        const OperandReader& reader) {
    const Character op = op_character(reader.machine_op(code.substr(0, 1)));
    const bool has_x = op == 'M'_bcd || op == 'L'_bcd || op == 'U'_bcd;
    Instruction1410 instruction = OperandsOf1410({op, has_x}, operands, reader)
                                      .as_written(d_place_of_code(code[0], MachineType::ibm1410));
    if (code.size() > 1) {
        if (!instruction.written_d.empty()) reader.fail(code.substr(1), "the d-character is given twice");
        instruction.written_d = code.substr(1);
    }
    return instruction;
}

}  // namespace ispra::assembler
