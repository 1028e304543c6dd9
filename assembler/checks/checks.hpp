#pragma once

#include "assembler/base/assembled_statement.hpp"
#include "assembler/base/reporter.hpp"

namespace ispra::assembler {

/// Errors for what the loader could not load: anything beyond the machine's storage or in the loader's
/// way, and overlays that it could not return for.
void check_loadable(const AssembledStatements& statements, int storage_size, const Options& options,
                    Reporter& reporter);

// The rest give warnings, and need a program with no errors.

/// Operands that do not suit their operation or the machine.
void check_operands(const AssembledStatements& statements, int storage_size, Reporter& reporter);
void check_operands_1410(const AssembledStatements& statements, int storage_size, Reporter& reporter);

/// An address that the machine would go to, and does not have.
void check_reach(const std::optional<Operand>& operand, const std::optional<Value>& value, int storage_size,
                 Reporter& reporter);

/// Two instructions for one of the 1410's channels, with no test of its status between them.
void check_interlocks(const AssembledStatements& statements, Reporter& reporter);

/// Arithmetic in one of the 1410's index registers, which nothing has given a word mark.
void check_index_registers(const AssembledStatements& statements, Reporter& reporter);

/// An END, EX or XFR with no address, which sends the machine to position 0.
void check_entries(const AssembledStatements& statements, Reporter& reporter);

/// Two statements that load the same position.
void check_overlaps(const AssembledStatements& statements, MachineType machine, Reporter& reporter);

/// An instruction that no word mark ends.
void check_word_marks(const AssembledStatements& statements, const ObjectProgram& object, MachineType machine,
                      Reporter& reporter);

/// Whether a DC straight after the instruction makes it longer, as is done to build an unusual one.
bool is_continued(const AssembledStatements& statements, std::size_t instruction);

}  // namespace ispra::assembler
