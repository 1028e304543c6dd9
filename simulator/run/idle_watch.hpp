#pragma once

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// Tells a program that does nothing but wait for the REQUEST key from one that looks at it between other
/// work.
class IdleWatch {
public:
    /// Call it at each look that finds no request. True once many looks have left storage as it was, and no
    /// device has moved.
    bool is_idle(const Machine& machine) {
        constexpr int looks_apart = 256;
        if (++looks_ % looks_apart != 0) return false;
        const bool unchanged = storage_ == machine.cpu.storage && device_time_ == machine.devices.time();
        storage_ = machine.cpu.storage;
        device_time_ = machine.devices.time();
        return unchanged;
    }

private:
    std::int64_t looks_ = 0;
    std::optional<Storage> storage_;
    Microseconds device_time_{};
};

}  // namespace ispra::simulator
