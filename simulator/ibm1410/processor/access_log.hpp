#pragma once

#include <cstdint>
#include <vector>

#include "common/characters/cell.hpp"
#include "common/machine/address.hpp"

namespace ispra::ibm1410 {

/// Why a position was used.
enum class Phase : std::uint8_t {
    instruction,  ///< it is part of the instruction
    index,        ///< it is part of an index register that the instruction names
    a,            ///< it is in the A field
    b,            ///< it is in the B field
    transfer,     ///< a channel filled it
};

/// One use of a position of storage.
struct Access {
    Phase phase = Phase::instruction;
    Address address;
    Cell before;
    Cell after;
    bool stored = false;  ///< something was put there, even if it is what was there before

    bool operator==(const Access&) const = default;
};

using AccessLog = std::vector<Access>;

}  // namespace ispra::ibm1410
