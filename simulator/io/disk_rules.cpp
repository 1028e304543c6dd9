#include "simulator/io/disk_rules.hpp"

#include <algorithm>

#include "common/characters/collating.hpp"

namespace ispra::simulator {

Comparison compare_argument(std::span<const Cell> argument, const Pack1311::Sector& sector) {
    for (std::size_t at = 0; at < argument.size(); ++at) {
        const Character wanted = argument[at].character();
        const int difference = collating_rank(wanted) - collating_rank(sector[at].character());
        if (wanted != '$'_bcd && difference != 0) return difference > 0 ? Comparison::high : Comparison::low;
    }
    return Comparison::equal;
}

std::optional<int> ramac_arm(std::span<const Cell> address) {
    const auto arm = number_in(address.first(1));
    const auto unit = number_in(address.subspan(1, 1));
    return arm && *arm < Ramac::arms && unit == 0 ? arm : std::nullopt;
}

/// A 1405 address ends with a group mark, where the 1311's control field has a digit.
bool is_for_ramac(std::span<const Cell> field, const Devices& devices) {
    if (starts_with_ramac_address(field)) return true;
    return devices.ramac.is_ready() && std::ranges::none_of(devices.disks, &DiskDrive::is_ready);
}

}  // namespace ispra::simulator
