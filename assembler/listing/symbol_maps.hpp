#pragma once

#include "assembler/base/assembled_statement.hpp"
#include "common/machine/symbol_map.hpp"

namespace ispra::assembler {

SymbolMap::Kind kind_of(const Statement& statement);

SymbolMap make_symbol_map(const AssembledStatements& statements, MachineType machine);

}  // namespace ispra::assembler
