#pragma once

#include "assembler/source/source_store.hpp"

namespace ispra::assembler {

/// SPS if the name says so, or if more of the first lines have an operation in SPS's columns than in
/// Autocoder's.
Language guess_language(const LoadedFile& source);

}  // namespace ispra::assembler
