#pragma once

#include <span>

#include "assembler/base/assembled_statement.hpp"
#include "assembler/index/source_index.hpp"
#include "assembler/layout/symbol_table.hpp"
#include "assembler/source/source_store.hpp"

namespace ispra::assembler {

/// All that the text alone shows, for an assembly that was given up.
SourceIndex index_source(const LoadedFile& source);

/// That, with addresses and with what the macros generated.
SourceIndex index_source(const LoadedFile& source, const AssembledStatements& statements,
                         const SymbolTable& symbols, std::span<const Reference> references);

}  // namespace ispra::assembler
