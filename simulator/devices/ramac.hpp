#pragma once

#include <array>
#include <optional>

#include "common/media/disk_images.hpp"
#include "simulator/devices/device.hpp"
#include "simulator/devices/movement.hpp"

namespace ispra::simulator {

/// The 1405 model 2, or RAMAC: a fixed stack of 50 disks. An access arm goes up or down to one disk and then
/// in to one track, where it reaches five sectors on the top face and the next five on the bottom.
class Ramac {
public:
    static constexpr int arms = 3;

    void mount(Disk1405 disks, Protection protection);
    bool is_ready() const { return disks_.has_value(); }
    bool is_writable() const { return protection_ == Protection::writable; }

    /// Null unless it is ready.
    Medium* medium() { return disks_ ? &disks_->medium() : nullptr; }
    Protection protection() const { return protection_; }
    MovementWatcher watcher;

    // These throw DeviceFault. All that follows them needs the one or the other to have passed.
    void require_ready() const;
    void require_writable() const;

    void seek(int arm, int sector);
    bool reaches(int arm, int sector) const { return tracks_.at(arm) == sector / sectors_in_reach; }

    /// The wait for a sector to come round, which is half a turn on average.
    void wait_for_sector();

    Disk1405::Sector read(int sector);
    void write(int sector, std::span<const Cell> cells);

    Microseconds time() const { return time_; }

private:
    static constexpr int sectors_in_reach = 2 * Disk1405::sectors_per_track;
    static constexpr int tracks_per_disk = 200;

    std::optional<Disk1405> disks_;
    Protection protection_ = Protection::read_only;
    std::array<int, arms> tracks_{};  ///< where each arm is, counting through all the disks
    Microseconds time_{};
};

}  // namespace ispra::simulator
