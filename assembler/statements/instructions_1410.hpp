#pragma once

#include "assembler/statements/operand_list.hpp"

namespace ispra::assembler {

Instruction1410 parse_instruction_1410(const ibm1410::Mnemonic& mnemonic, OperandList& operands,
                                       const OperandReader& reader);

/// `code` is the op character and any d-character. The instruction has whatever parts are written.
Instruction1410 parse_machine_code_1410(std::string_view code, OperandList& operands,
                                        const OperandReader& reader);

}  // namespace ispra::assembler
