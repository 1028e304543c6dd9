#pragma once

#include <span>

#include "simulator/io/disk_rules.hpp"
#include "simulator/io/transfer.hpp"

namespace ispra::simulator {

/// What went wrong in the last disk operation.
struct DiskErrors {
    bool write_check = false;
    bool wrong_length = false;
    bool unequal_address = false;
    bool access_inoperable = false;

    bool any() const { return write_check || wrong_length || unequal_address || access_inoperable; }
};

/// The data of a disk operation. It starts at the B address, and a group mark with a word mark must follow
/// its last sector exactly.
class DiskArea {
public:
    DiskArea(Processor& cpu, DiskAction action, DiskErrors& errors)
        : cpu_(cpu), action_(action), errors_(errors) {}

    DiskAction action() const { return action_; }

    /// Stores `recorded` in the next positions, fills it from them, or compares it with them. False if that
    /// ends early, at the group mark or at a difference; a write then leaves the rest of `recorded` as it
    /// was.
    bool exchange(std::span<Cell> recorded, TransferMode mode);

    /// The same for the data of one sector of a DiskDrive or a Ramac. Load mode has room for fewer
    /// characters.
    template <typename Disk, typename Drive>
    bool exchange_sector(Drive& drive, int sector) {
        const TransferMode mode = transfer_mode(cpu_);
        auto cells = action_ == DiskAction::write ? typename Disk::Sector{} : drive.read(sector);
        const auto used =
            std::span<Cell>(cells).first(mode == TransferMode::load ? Disk::load_mode_length : cells.size());
        const bool whole = exchange(used, mode);
        if (action_ == DiskAction::write) drive.write(sector, used);
        return whole;
    }

    /// Between two sectors: false if the group mark has come already.
    bool has_room_for_more();

    /// After the last sector: steps over the position where the group mark should be.
    void finish();

private:
    bool at_group_mark() const { return cpu_.storage[cpu_.registers.b] == group_mark_word_mark; }

    Processor& cpu_;
    DiskAction action_;
    DiskErrors& errors_;
};

}  // namespace ispra::simulator
