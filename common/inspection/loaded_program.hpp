#pragma once

#include <string>

#include "common/inspection/input.hpp"
#include "common/inspection/loader_runner.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::inspection {

/// What a deck, a job, memory cards or a loadable tape put into storage.
struct LoadedProgram {
    ObjectProgram program;
    bool has_entry = true;  ///< whether the last overlay's entry means anything
    bool from_memory_cards = false;
    bool in_read_area = false;  ///< it has no loader, and runs where it was read
    MachineType machine = MachineType::ibm1401;

    /// Storage once every overlay is loaded.
    MemoryImage image() const;
};

/// Memory cards count before a program in the same file. Throws InputError if there is neither. Without a
/// `runner`, only the loaders that the assembler writes are understood.
LoadedProgram program_in(const Input& input, const LoaderRunner* runner = nullptr);

/// "333", "333-379".
std::string extent_text(Extent extent);

}  // namespace ispra::inspection
