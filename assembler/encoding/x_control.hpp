#pragma once

#include "assembler/base/reporter.hpp"
#include "assembler/base/statement.hpp"
#include "assembler/base/value.hpp"

namespace ispra::assembler {

/// The x-control field of a 1410 instruction, from its mnemonic and the value of any operand that adds to
/// that. Reports a value that does not suit.
AddressField x_control(const Instruction1410& instruction, const std::optional<Value>& value,
                       Reporter& reporter);

}  // namespace ispra::assembler
