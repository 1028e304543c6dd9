#pragma once

#include <map>

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Presses START at halts, as often as a description's `starts` says.
class StartKey {
public:
    /// All that a program can go by when it is started.
    struct Moment {
        std::span<const Cell> storage;
        unsigned indicators;       ///< in any form that tells their settings apart
        Microseconds device_time;  ///< whatever reads or writes takes a device some time
    };

    explicit StartKey(std::optional<std::int64_t> starts) : starts_(starts.value_or(0)) {}

    bool is_pressed_at(const Stop& halt, const Moment& now);

    std::int64_t presses() const { return presses_; }

private:
    struct Digest {
        std::size_t storage_hash;
        unsigned indicators;
        Microseconds device_time;

        bool operator==(const Digest&) const = default;
    };

    std::int64_t starts_;
    std::int64_t presses_ = 0;
    std::map<Address, Digest> last_halts_;
};

}  // namespace ispra::simulator
