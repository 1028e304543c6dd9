#include "simulator/io/disk_adapter.hpp"

#include "simulator/io/refusals.hpp"

namespace ispra::simulator {

void DiskAdapter::perform(Processor& cpu) {
    require_move_or_load(cpu);
    errors_ = {};
    if (is_for_ramac(cpu)) return ramac_control_.perform(cpu);
    pack_control_.perform(cpu);
}

bool DiskAdapter::test_indicator(Character d) const {
    switch (d) {
    case 'V'_bcd: return errors_.write_check;
    case 'W'_bcd: return errors_.wrong_length;
    case 'X'_bcd: return errors_.unequal_address;
    case 'N'_bcd: return errors_.access_inoperable;
    case 'Y'_bcd: return errors_.any();
    default: return false;
    }
}

/// A 1405 address ends with a group mark, where the 1311's control field has a digit.
bool DiskAdapter::is_for_ramac(const Processor& cpu) const {
    if (RamacControl::has_address_at(cpu)) return true;
    return devices_.ramac.is_ready() && std::ranges::none_of(devices_.disks, &DiskDrive::is_ready);
}

}  // namespace ispra::simulator
