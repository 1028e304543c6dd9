#pragma once

#include <span>
#include <string>

#include "assembler/base/assembled_statement.hpp"
#include "assembler/base/reporter.hpp"
#include "assembler/listing/pages.hpp"
#include "common/object/object_deck.hpp"

namespace ispra::assembler {

/// A line for each statement, in the print positions that IBM's assembler uses. `deck` may be empty.
void list_statements(const AssembledStatements& statements, const ObjectDeck& deck, const Reporter& reporter,
                     const Options& options, Pages& pages);

/// Each label in alphabetical order, with its value, its line and the lines that use it.
void list_cross_reference(const AssembledStatements& statements, std::span<const Reference> references,
                          const Options& options, Pages& pages);

/// What follows an indexed address in decimal.
std::string index_text(Index index);

}  // namespace ispra::assembler
