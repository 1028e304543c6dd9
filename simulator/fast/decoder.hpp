#pragma once

#include "simulator/fast/slot.hpp"

namespace ispra::simulator::fast {

/// Brings the slot for the instruction that I addresses up to date, after its handler has given back. Returns
/// whether it now has a kernel.
bool decode(Processor& cpu, Slot& slot);

}  // namespace ispra::simulator::fast
