#pragma once

#include "assembler/encoding/assembled_statement.hpp"
#include "common/machine/symbol_map.hpp"

namespace ispra::assembler {

SymbolMap make_symbol_map(const AssembledStatements& statements);

}  // namespace ispra::assembler
