#pragma once

#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {

// The long kernels run the definition's own scans on bare storage.

struct LongSuppress : NeedsRoom<1, 1> {
    static constexpr Op op = Op::move_suppress_zeros;
    static bool perform(Execution& e);
};

struct LongEdit : NeedsRoom<1, 1> {
    static constexpr Op op = Op::edit;
    static bool perform(Execution& e);
};

// The short ones leave to them a decimal point among leading zeros, and all that expanded edit adds.

struct ShortSuppress : NeedsLanes {
    static constexpr Op op = Op::move_suppress_zeros;
    using Otherwise = LongSuppress;
    static bool perform(Execution& e);
};

struct ShortEdit : NeedsLanes {
    static constexpr Op op = Op::edit;
    using Otherwise = LongEdit;
    static bool perform(Execution& e);
};

}  // namespace ispra::simulator::fast
