#pragma once

#include <span>

#include "simulator/ibm1410/channels/exchange.hpp"
#include "simulator/io/disk_rules.hpp"

namespace ispra::ibm1410 {

using simulator::DiskAction;

/// The data of one operation on a 1311 or a 1405.
class DiskTransfer {
public:
    /// The area starts at the address register, which has been left beyond the disk address.
    DiskTransfer(const Exchange& exchange, DiskAction action) : area_(exchange.area()), action_(action) {}

    Area& area() { return area_; }
    bool reads() const { return action_ == DiskAction::read; }
    bool writes() const { return action_ == DiskAction::write; }

    /// Whether a write check has found a difference.
    bool differs() const { return differs_; }

    /// False, as an overrun, if the area has ended.
    bool has_room();

    /// Stores `recorded` in the next positions, fills it from them, or compares it with them.
    void pass(std::span<Cell> recorded);

    /// The same for a record that has room for fewer characters in load mode.
    void pass(std::span<Cell> recorded, int load_mode_length) {
        pass(area_.mode() == TransferMode::load ? recorded.first(load_mode_length) : recorded);
    }

    /// The same for one sector of a DiskDrive or a Ramac. A write that ends early leaves the rest blank.
    template <typename Disk, typename Drive>
    typename Disk::Sector pass_sector(Drive& drive, int sector) {
        auto cells = writes() ? typename Disk::Sector{} : drive.read(sector);
        pass(cells, Disk::load_mode_length);
        if (writes()) drive.write(sector, cells);
        return cells;
    }

private:
    Area area_;
    DiskAction action_;
    bool differs_ = false;
};

/// An access arm of a 1405, or the one of a 1311 drive.
struct Arm {
    Spell moving;
    Time seek_request = never;  ///< it stands from the end of a seek until the arm is next addressed

    void start_seek(Time now, Time length) {
        moving = {now, length};
        seek_request = moving.end();
    }
};

}  // namespace ispra::ibm1410
