#pragma once

#include "assembler/statements/operand_list.hpp"

namespace ispra::assembler {

/// The instruction on an Autocoder card with this mnemonic.
Instruction parse_instruction(const Mnemonic& mnemonic, OperandList& operands, const OperandReader& reader);

/// `code` is the op character and any d-character.
Instruction parse_machine_code(std::string_view code, OperandList& operands, const OperandReader& reader);

}  // namespace ispra::assembler
