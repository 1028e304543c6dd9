#pragma once

#include "assembler/source/reporter.hpp"
#include "assembler/source/source_store.hpp"
#include "assembler/statements/program.hpp"

namespace ispra::assembler {

/// Parses the source as far as END, expanding macros and copying in the library routines that it asks for.
Program read_program(const Source& source, const Options& options, SourceStore& store, Reporter& reporter);

}  // namespace ispra::assembler
