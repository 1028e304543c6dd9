#pragma once

#include <string>

#include "common/inspection/input.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::inspection {

/// What a deck, a job, memory cards or a loadable tape put into storage.
struct LoadedProgram {
    ObjectProgram program;
    bool has_entry = true;  ///< whether the last overlay's entry means anything
    bool from_memory_cards = false;
};

/// Memory cards count before a program in the same file. Throws InputError if there is neither.
LoadedProgram program_in(const Input& input);

/// "333", "333-379".
std::string extent_text(Extent extent);

}  // namespace ispra::inspection
