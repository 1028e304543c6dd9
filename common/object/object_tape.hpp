#pragma once

#include <optional>
#include <span>
#include <vector>

#include "common/object/object_program.hpp"

namespace ispra {

// Autocoder's loadable tape, which TAPE LOAD starts. A record is its frames as they stand on an even-parity
// tape: a word separator before each marked character, and the A bit for a blank.

/// The records in order. A tape mark belongs after them.
std::vector<Characters> object_tape_records(const ObjectProgram& program);

/// Empty unless the records start with Autocoder's tape loader and load a program as far as its end record.
std::optional<ObjectProgram> read_object_tape(std::span<const Characters> records);

}  // namespace ispra
