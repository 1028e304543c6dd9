#pragma once

#include "assembler/base/program.hpp"
#include "assembler/source/source_store.hpp"

namespace ispra::assembler {

/// For a machine without the instruction, turns each MA into an add between a set and a clear word mark.
/// This waits until the whole source is read, because CTL may stand anywhere in it.
void replace_modify_address(Program& program, SourceStore& store);

}  // namespace ispra::assembler
