#pragma once

#include "assembler/statements/operand_reader.hpp"

// Warnings for SPS cards that are valid, but where a slip of one column or digit has changed the meaning.
namespace ispra::assembler {

/// A d-character that has missed column 39.
void notice_stray_d_character(const Instruction& instruction, const OperandReader& reader);

/// Text that goes on after as many characters as the count gives.
void notice_cut_constant(std::string_view constant, const OperandReader& reader);

/// A signed constant, which is as long as its digits whatever the count says.
void notice_wrong_count(std::string_view digits, const OperandReader& reader);

}  // namespace ispra::assembler
