#pragma once

#include "assembler/base/assembled_statement.hpp"
#include "assembler/base/reporter.hpp"

namespace ispra::assembler {

/// Errors for what the loader could not load: anything beyond the machine's storage or in the read area, and
/// overlays that it could not return for.
void check_loadable(const AssembledStatements& statements, int storage_size, const Options& options,
                    Reporter& reporter);

// The rest give warnings, and need a program with no errors.

/// Operands that do not suit their operation or the machine.
void check_operands(const AssembledStatements& statements, int storage_size, Reporter& reporter);

/// An END, EX or XFR with no address, which sends the machine to position 0.
void check_entries(const AssembledStatements& statements, Reporter& reporter);

/// Two statements that load the same position.
void check_overlaps(const AssembledStatements& statements, Reporter& reporter);

/// An instruction that no word mark ends.
void check_word_marks(const AssembledStatements& statements, const ObjectProgram& object, Reporter& reporter);

/// Whether a DC straight after the instruction makes it longer, as is done to build an unusual one.
bool is_continued(const AssembledStatements& statements, std::size_t instruction);

}  // namespace ispra::assembler
