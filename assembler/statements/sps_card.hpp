#pragma once

#include "assembler/statements/operand_reader.hpp"

namespace ispra::assembler {

/// Any SPS statement but SFX.
Statement::Body parse_sps_card(const Fields& fields, const OperandReader& reader);

}  // namespace ispra::assembler
