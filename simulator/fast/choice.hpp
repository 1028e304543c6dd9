#pragma once

#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/fast/slot.hpp"

namespace ispra::simulator::fast {

/// An instruction about to be carried out.
struct Decoded {
    Execution now;
    int length;
    Addressing addressing;
    bool steady;  ///< its fields can be expected to keep the lengths that they have now
};

/// The quickest handler for the instruction; null if it is best left to the operation's definition.
Handler choose_handler(const Decoded& decoded);

}  // namespace ispra::simulator::fast
