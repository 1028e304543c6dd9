#include "simulator/devices/ramac.hpp"

#include <utility>

namespace ispra::simulator {
namespace {

// The seeks are the averages on IBM's reference card.
constexpr Microseconds disk_to_disk_time{600'000};
constexpr Microseconds track_to_track_time{175'000};
constexpr Microseconds ramac_turn_time{50'000};
constexpr Microseconds ramac_sector_time = ramac_turn_time / Disk1405::sectors_per_track;

}  // namespace

void Ramac::mount(Disk1405 disks, Protection protection) {
    if (disks_) disks_->medium().flush();
    disks_ = std::move(disks);
    protection_ = protection;
}

void Ramac::require_ready() const {
    if (!is_ready())
        throw DeviceFault(DeviceFault::Kind::not_ready, {Unit::Kind::ramac}, "the 1405 has no disks");
}

void Ramac::require_writable() const {
    require_ready();
    if (protection_ == Protection::writable) return;
    throw DeviceFault(DeviceFault::Kind::write_protected, {Unit::Kind::ramac}, "the 1405 is read-only");
}

void Ramac::seek(int arm, int sector) {
    const int to = sector / sectors_in_reach;
    const int from = std::exchange(tracks_.at(arm), to);
    watcher.tell(Movement::Kind::seek, sector);
    if (from != to)
        time_ += from / tracks_per_disk == to / tracks_per_disk ? track_to_track_time : disk_to_disk_time;
}

void Ramac::wait_for_sector() { time_ += ramac_turn_time / 2; }

Disk1405::Sector Ramac::read(int sector) {
    time_ += ramac_sector_time;
    watcher.tell(Movement::Kind::read, sector);
    return disks_->read(sector);
}

void Ramac::write(int sector, std::span<const Cell> cells) {
    time_ += ramac_sector_time;
    disks_->write(sector, cells);
    watcher.tell(Movement::Kind::write, sector);
}

}  // namespace ispra::simulator
