#pragma once

#include "simulator/devices/ramac.hpp"
#include "simulator/io/disk_area.hpp"

namespace ispra::simulator {

/// The instructions for the 1405. At the B address are eight digits and a group mark with a word mark, and
/// then the data. The digits are the access arm, the unit, five for the sector, and a 0.
class RamacControl {
public:
    RamacControl(Ramac& ramac, DiskErrors& errors) : ramac_(ramac), errors_(errors) {}

    void perform(Processor& cpu);

    /// Whether a group mark with a word mark stands where it would end the eight digits.
    static bool has_address_at(const Processor& cpu);

private:
    enum class Extent : std::uint8_t { sector, track };

    struct DiskAddress {
        int arm;
        int sector;
    };

    std::optional<DiskAddress> take_address(Processor& cpu);
    void seek(Processor& cpu);
    void transfer(Processor& cpu, Extent extent, DiskAction action);

    Ramac& ramac_;
    DiskErrors& errors_;
    Extent last_extent_ = Extent::sector;  ///< which is what a write check covers
};

}  // namespace ispra::simulator
