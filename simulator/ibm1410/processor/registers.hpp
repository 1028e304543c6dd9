#pragma once

#include <chrono>
#include <cstdint>

#include "common/ibm1410/instruction.hpp"
#include "simulator/processor/registers.hpp"

namespace ispra::ibm1410 {

using simulator::Comparison;

/// Time on the simulated machine.
using Time = std::chrono::nanoseconds;

inline constexpr Time storage_cycle{4500};
inline constexpr Time never = Time::max();

/// As the RESET key leaves them. An address register always holds from 00000 to 99999.
struct Registers {
    Address i{1};
    Address a;
    Address b;
    Address e;  ///< for overlapped transfers on channel 1; the channels keep E and F
    Address f;
    Character d = blank;
    bool branch_on_start = false;  ///< after HALT AND BRANCH: the START key will go to the A address
    bool priority_alert = false;   ///< a priority request may interrupt the program

    /// The one that a transfer runs through its area: B, or with overlap E or F.
    Address& of_area(Route route) { return !route.overlapped ? b : route.channel == 1 ? e : f; }

    bool operator==(const Registers&) const = default;
};

struct Indicators {
    Comparison comparison = Comparison::low;  ///< never `none`
    bool zero_balance = false;
    bool overflow = false;  ///< arithmetic overflow
    bool divide_overflow = false;

    bool unequal() const { return comparison != Comparison::equal; }
    bool operator==(const Indicators&) const = default;
};

/// What the processor has done since it was switched on.
struct Counts {
    /// An instruction that is interrupted counts, and so does a halt. One that ends in any other stop does
    /// not.
    std::int64_t instructions = 0;
    Time time{};    ///< the machine's clock
    Time waited{};  ///< the part of `time` that went in waiting for the channels

    /// The processor's own time, in whole storage cycles.
    std::int64_t cycles() const { return (time - waited) / storage_cycle; }
    bool operator==(const Counts&) const = default;
};

}  // namespace ispra::ibm1410
