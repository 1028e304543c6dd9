#pragma once

#include <map>

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Presses START at halts, as often as a description's `starts` says.
class StartKey {
public:
    explicit StartKey(std::optional<std::int64_t> starts) : starts_(starts.value_or(0)) {}

    bool is_pressed_at(const Stop& halt, const Machine& machine);

    std::int64_t presses() const { return presses_; }

private:
    /// Whatever reads or writes takes a device some time.
    struct Moment {
        std::size_t storage_hash;
        Indicators indicators;
        Microseconds device_time;

        bool operator==(const Moment&) const = default;
    };

    std::int64_t starts_;
    std::int64_t presses_ = 0;
    std::map<Address, Moment> last_halts_;
};

}  // namespace ispra::simulator
