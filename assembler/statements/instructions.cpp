#include "assembler/statements/instructions.hpp"

#include "assembler/base/fixes.hpp"

namespace ispra::assembler {
namespace {

/// `B LOOP,Z` is how many people write `BIN LOOP,Z`.
bool is_indicator(const Instruction& instruction, std::string_view rest) {
    const bool one_character = first_word(rest).size() == 1 && !is_space(rest[0]);
    return one_character && instruction.mnemonic != nullptr && instruction.mnemonic->name == "B";
}

/// `A,B,d`, or as much of that as is written.
void read_general_form(Instruction& instruction, OperandList& operands, const OperandReader& reader) {
    if (operands.at_end()) return;
    instruction.a = reader.address_or_literal(operands.operand());
    if (!operands.comma()) return;
    operands.skip_blanks();
    if (is_indicator(instruction, operands.rest())) {
        instruction.written_d = operands.d_character();
        reader.extension(instruction.written_d, "B with an indicator, for BIN,");
        return;
    }
    instruction.b = reader.address_or_literal(operands.operand());
    if (operands.comma()) instruction.written_d = operands.d_character();
}

/// `A,d`, where a d-character that is not written is a blank.
void read_address_and_d(Instruction& instruction, OperandList& operands, const OperandReader& reader) {
    if (operands.at_end()) return;
    const OperandSyntax address = operands.operand();
    instruction.a = reader.address_or_literal(address);
    instruction.written_d = operands.comma() ? operands.d_character() : " ";
    if (instruction.op == Op::control_unit && address.text.size() == 1 && is_digit(address.text[0])) {
        reader.extension(address.text, "a unit number on CU");
    }
}

}  // namespace

void notice_late_operand(const OperandList& operands, const OperandReader& reader) {
    constexpr int furthest = operand_column + 4;
    const std::string_view word = first_word(operands.rest());
    const Span where = reader.span(word);
    const SourceLine& line = *where.line;
    const std::string_view message = "this is taken as a remark, not as an operand";
    if (line.doubtful_remark) {
        reader.reporter()
            .warning(Warning::operands, where, std::string(message))
            .note("put operands as close to the operation as on the other lines, and a remark further away");
        return;
    }
    const bool is_list = word.find(',') < word.size() - 1 && line.text.find('\t') != std::string_view::npos;
    if (word.empty() || where.column() < operand_column || (where.column() > furthest && !is_list)) return;
    const std::string_view operand = word.substr(0, word.find(','));
    if (word[0] != '*' && parse_operand(operand, line.machine()).text == operand &&
        at_remark(after(word, operands.rest()))) {
        reader.reporter()
            .warning(Warning::operands, where, std::string(message))
            .note(fmt::format("it starts in column {}; operands start in {}",
                              line.shown_column(where.column()), line.shown_column(operand_column)))
            .fix(moving(where, operand_column, Language::autocoder));
    }
}

Instruction parse_instruction(const Mnemonic& mnemonic, OperandList& operands, const OperandReader& reader) {
    Instruction instruction{mnemonic.op, &mnemonic};
    const bool remark_only = operands.at_end();
    if (remark_only && (mnemonic.op != Op::no_operation || reader.line().doubtful_remark))
        notice_late_operand(operands, reader);
    if (mnemonic.form == OperandForm::d_only) {
        instruction.written_d = remark_only ? " " : operands.d_character();
    } else if (mnemonic.form == OperandForm::address_and_d) {
        read_address_and_d(instruction, operands, reader);
    } else if (mnemonic.device.size() < 3) {
        read_general_form(instruction, operands, reader);
    } else if (!remark_only) {
        instruction.b = reader.address_or_literal(operands.operand());
    }
    apply_device(instruction);
    return instruction;
}

Instruction parse_machine_code(std::string_view code, OperandList& operands, const OperandReader& reader) {
    Instruction instruction{reader.machine_op(code.substr(0, 1))};
    read_general_form(instruction, operands, reader);
    if (code.size() > 1) {
        if (!instruction.written_d.empty()) reader.fail(code.substr(1), "the d-character is given twice");
        instruction.written_d = code.substr(1);
    }
    return instruction;
}

}  // namespace ispra::assembler
