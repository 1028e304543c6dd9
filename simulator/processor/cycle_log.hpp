#pragma once

#include <vector>

#include "simulator/processor/cycles.hpp"
#include "simulator/processor/registers.hpp"

namespace ispra::simulator {

enum class Phase : std::uint8_t {
    instruction,   ///< I-Op, I-1 and so on
    index,         ///< reads a character of an index register
    a,             ///< an A-cycle
    b,             ///< a B-cycle
    reverse_scan,  ///< a B-cycle that works from left to right after one that worked leftwards
    internal,      ///< time that IBM's formulas allow and the Data Flow manual does not describe; no position
    transfer,      ///< a device fills a position; the time is the device's
};

/// One storage cycle, as single-cycle operation would show it on the console.
struct StorageCycle {
    Phase phase = Phase::instruction;
    Address star;         ///< the storage-address register
    Cell b_register;      ///< what was read out
    Cell stored;          ///< what went back
    Character op{};       ///< the Op register
    Registers registers;  ///< at the end of the cycle
    Cycles time{1};
};

using CycleLog = std::vector<StorageCycle>;

}  // namespace ispra::simulator
