#include "simulator/io/disk_adapter.hpp"

#include "simulator/io/refusals.hpp"

namespace ispra::simulator {

void DiskAdapter::perform(Processor& cpu) {
    require_move_or_load(cpu);
    errors_ = {};
    if (is_for_ramac(cpu.storage.from(cpu.registers.b), devices_)) return ramac_control_.perform(cpu);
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

}  // namespace ispra::simulator
