#pragma once

#include <optional>
#include <span>
#include <vector>

#include "common/object/object_program.hpp"

namespace ispra::ibm1410 {

/// A loadable tape for unit 0, with a record in odd parity for each card. A tape mark belongs after them.
std::vector<Characters> object_tape_records(const ObjectProgram& program);

/// Empty unless the records start with the tape loader, and load a program as far as its end record.
std::optional<ObjectProgram> read_object_tape(std::span<const Characters> records);

}  // namespace ispra::ibm1410
