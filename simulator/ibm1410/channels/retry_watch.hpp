#pragma once

#include <cstdint>

#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

/// Whether a transfer has yet to end, or a priority request to arise.
bool awaits_event(const Processor& cpu);

/// Tells a program that does nothing but retry a unit that is not ready from one that will give up, or that
/// has other work.
class RetryWatch {
public:
    /// Call it each time that a unit is found not ready. True if the processor is exactly as it was at an
    /// earlier call, with nothing to come that could change its course.
    bool is_stuck(const Processor& cpu);

    /// Something else has happened.
    void reset() { refusals_ = 0; }

private:
    std::int64_t refusals_ = 0;
    Cells storage_;
    Registers registers_;
    Indicators indicators_;
};

}  // namespace ispra::ibm1410
