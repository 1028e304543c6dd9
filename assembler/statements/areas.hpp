#pragma once

#include "assembler/statements/operand_list.hpp"

namespace ispra::assembler {

/// The operands of DA: `3X80`, and then any options.
Area parse_area(OperandList& operands, const OperandReader& reader);

/// A line under DA: `from,to`, or `to` alone.
AreaField parse_area_field(int record_length, OperandList& operands, const OperandReader& reader);

}  // namespace ispra::assembler
