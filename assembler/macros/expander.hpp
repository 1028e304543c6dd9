#pragma once

#include "assembler/base/program.hpp"
#include "assembler/base/reporter.hpp"
#include "assembler/source/source_store.hpp"

namespace ispra::assembler {

/// Parses the source as far as END, expanding macros and copying in the library routines that it asks for.
Program read_program(const LoadedFile& source, const Options& options, SourceStore& store,
                     Reporter& reporter);

}  // namespace ispra::assembler
