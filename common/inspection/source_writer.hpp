#pragma once

#include <string>
#include <vector>

#include "common/inspection/loaded_program.hpp"

namespace ispra::inspection {

/// Autocoder that assembles to the storage that a program loads.
struct DisassembledSource {
    std::vector<std::string> lines;  ///< with each statement's address in columns 1-5
    bool omits_read_area = false;    ///< the program has something in positions 0-80, where a loader must run
    bool shows_encoding = true;      ///< if not, the assembler must be told it
};

DisassembledSource source_of(const LoadedProgram& loaded, Charset charset);

}  // namespace ispra::inspection
