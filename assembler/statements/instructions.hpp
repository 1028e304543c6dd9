#pragma once

#include "assembler/statements/operand_list.hpp"

namespace ispra::assembler {

/// An operand that starts a little too far right would pass for a remark, and leave a chained instruction.
void notice_late_operand(const OperandList& operands, const OperandReader& reader);

/// The 1401 instruction on an Autocoder card with this mnemonic.
Instruction parse_instruction(const Mnemonic& mnemonic, OperandList& operands, const OperandReader& reader);

/// `code` is the op character and any d-character.
Instruction parse_machine_code(std::string_view code, OperandList& operands, const OperandReader& reader);

}  // namespace ispra::assembler
