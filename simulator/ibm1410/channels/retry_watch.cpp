#include "simulator/ibm1410/channels/retry_watch.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

namespace ispra::ibm1410 {
namespace {

/// A program that looks round to see which units there are is not worth a copy of storage.
constexpr std::int64_t first_copy = 4;

}  // namespace

bool awaits_event(const Processor& cpu) {
    return std::ranges::any_of(cpu.channels, [now = cpu.counts.time](const ChannelState& channel) {
        const auto is_to_come = [now](Time time) { return time > now && time != never; };
        return is_to_come(channel.overlap_end) || is_to_come(channel.unit_record_request) ||
               is_to_come(channel.seek_request);
    });
}

/// The copy is renewed at each power of two, which finds a loop of any length.
bool RetryWatch::is_stuck(const Processor& cpu) {
    if (awaits_event(cpu)) reset();
    const auto cells = cpu.storage.cells();
    if (++refusals_ > first_copy && registers_ == cpu.registers && indicators_ == cpu.indicators &&
        std::memcmp(storage_.data(), cells.data(), cells.size()) == 0) {
        return true;
    }
    if (refusals_ >= first_copy && std::has_single_bit(static_cast<std::uint64_t>(refusals_))) {
        storage_.assign(cells.begin(), cells.end());
        registers_ = cpu.registers;
        indicators_ = cpu.indicators;
    }
    return false;
}

}  // namespace ispra::ibm1410
