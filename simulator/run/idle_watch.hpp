#pragma once

#include <cstring>

#include "simulator/run/any_run.hpp"

namespace ispra::simulator {

/// Tells a program that does nothing but wait for the REQUEST key from one that looks at it between other
/// work.
class IdleWatch {
public:
    /// Call it at each look that finds no request. True once many looks have left storage as it was, and no
    /// device has moved.
    bool is_idle(const AnyRun& run) {
        constexpr int looks_apart = 256;
        if (++looks_ % looks_apart != 0) return false;
        const std::span<const Cell> storage = run.storage();
        const Progress progress = run.progress();
        const bool unchanged = device_time_ == progress.device_time && storage_.size() == storage.size() &&
                               std::memcmp(storage_.data(), storage.data(), storage.size_bytes()) == 0;
        storage_.assign(storage.begin(), storage.end());
        device_time_ = progress.device_time;
        const bool was_waiting = std::exchange(awaited_device_, progress.awaits_device);
        return unchanged && !was_waiting && !progress.awaits_device;
    }

private:
    std::int64_t looks_ = 0;
    Cells storage_;
    Microseconds device_time_{};
    bool awaited_device_ = false;
};

}  // namespace ispra::simulator
