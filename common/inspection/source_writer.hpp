#pragma once

#include <optional>
#include <string>
#include <vector>

#include "common/inspection/loaded_program.hpp"

namespace ispra::inspection {

/// Autocoder that assembles to the storage that a program loads.
struct DisassembledSource {
    std::vector<std::string> lines;             ///< with each statement's address in columns 1-5
    std::optional<std::string> shortfall = {};  ///< a warning, if the program is in a loader's way
    bool shows_encoding = true;                 ///< if not, the assembler must be told it
};

DisassembledSource source_of(const LoadedProgram& loaded, Charset charset);

}  // namespace ispra::inspection
