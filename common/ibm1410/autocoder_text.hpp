#pragma once

#include <optional>
#include <span>

#include "common/machine/instruction.hpp"

namespace ispra::ibm1410 {

/// The instruction that is exactly these cells, as 1410 Autocoder would write it. Empty if no statement
/// assembles to them. Addresses are decimal unless `namer` is given. A blank d-character is written as a
/// blank.
std::optional<Disassembly> autocoder_text(std::span<const Cell> instruction,
                                          Charset charset = Charset::pierce_a,
                                          const AddressNamer& namer = {});

/// The same, but an instruction that Autocoder has no name for is shown too: its op code in brackets, and
/// then its parts. Empty if the processor would refuse it.
std::optional<Disassembly> text_as_carried_out(std::span<const Cell> instruction,
                                               Charset charset = Charset::pierce_a,
                                               const AddressNamer& namer = {});

}  // namespace ispra::ibm1410
