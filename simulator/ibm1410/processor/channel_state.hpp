#pragma once

#include <algorithm>
#include <cstdint>

#include "simulator/ibm1410/processor/registers.hpp"

namespace ispra::ibm1410 {

/// A channel's six indicators. Each is the bit that tests it in the d-character of `R` or `X`.
namespace status {
inline constexpr std::uint8_t not_ready = 001, busy = 002, data_check = 004, condition = 010,
                              no_transfer = 020, wrong_length = 040;
}  // namespace status

/// What the processor keeps for one channel. Each time is a reading of `Counts::time`.
struct ChannelState {
    std::uint8_t status = 0;
    bool interlock = false;  ///< the status of the last operation has not been tested
    Time overlap_end{};      ///< an overlapped transfer is under way until then

    // Each priority request stands from its time on, until it is cleared.
    Time overlap_request = never;      ///< `R` or `X` clears it
    Time unit_record_request = never;  ///< the `Y` that branches on it clears it
    Time seek_request = never;         ///< likewise
    Time inquiry_request = never;      ///< the channel clears it

    Time first_request() const {
        return std::min({overlap_request, unit_record_request, seek_request, inquiry_request});
    }
    bool operator==(const ChannelState&) const = default;
};

}  // namespace ispra::ibm1410
