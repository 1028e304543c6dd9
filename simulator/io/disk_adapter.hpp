#pragma once

#include "simulator/devices/devices.hpp"
#include "simulator/io/pack_control.hpp"
#include "simulator/io/ramac_control.hpp"

namespace ispra::simulator {

/// The 1311 and the 1405 share the address %F and the disk indicators. This hands each instruction to one of
/// them.
class DiskAdapter {
public:
    explicit DiskAdapter(Devices& devices) : devices_(devices) {}

    void perform(Processor& cpu);

    /// False unless `d` names a disk indicator. They stay on until the next disk instruction.
    bool test_indicator(Character d) const;

private:
    Devices& devices_;
    DiskErrors errors_;
    PackControl pack_control_{devices_.disks, errors_};
    RamacControl ramac_control_{devices_.ramac, errors_};
};

}  // namespace ispra::simulator
