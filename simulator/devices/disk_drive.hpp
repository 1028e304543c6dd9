#pragma once

#include <optional>

#include "common/media/disk_images.hpp"
#include "common/media/track_records.hpp"
#include "simulator/devices/device.hpp"
#include "simulator/devices/movement.hpp"

namespace ispra::simulator {

/// A 1311. Its ten heads move together, so it reaches the 200 sectors of one cylinder between seeks.
///
/// A sector has a place on the pack, counted from 0, and an address recorded before it, by which it is found.
class DiskDrive {
public:
    using SectorAddress = Pack1311::SectorAddress;
    static constexpr int sectors_per_cylinder = Pack1311::tracks_per_cylinder * Pack1311::sectors_per_track;

    explicit DiskDrive(int number) : number_(number) {}

    void mount(Pack1311 pack, Protection protection);
    bool is_ready() const { return pack_.has_value(); }
    bool is_writable() const { return protection_ == Protection::writable; }

    /// Null unless it is ready.
    Medium* medium() { return pack_ ? &pack_->medium() : nullptr; }
    Protection protection() const { return protection_; }
    MovementWatcher watcher;

    // These throw DeviceFault. All that follows them needs the one or the other to have passed.
    void require_ready() const;
    void require_writable() const;

    /// Goes home, and then to the cylinder where the sector with this address belongs.
    void seek(int address);

    /// A direct seek, inward if `cylinders` is positive. The heads stop at the first or last cylinder.
    void seek_by(int cylinders);

    /// The place of the sector with this address, if it is on the track that the address selects.
    std::optional<int> find(int address);

    /// The wait for a sector to come round, which is half a turn on average.
    void wait_for_sector();

    SectorAddress address_at(int place);
    void write_address(int place, const SectorAddress& address) { pack_->write_address(place, address); }
    Pack1311::Sector read(int place);
    void write(int place, std::span<const Cell> cells);

    // A track may hold one record in place of its sectors. `place` is any place on the track.
    std::optional<TrackRecord> track_record(int place);
    void write_track_record(int place, const TrackRecord& record);
    void erase_track_record(int place);

    /// The time that a whole track takes to pass the head.
    void pass_track();

    int cylinder() const { return cylinder_; }
    Microseconds time() const { return time_; }

private:
    int number_;
    std::optional<Pack1311> pack_;
    Protection protection_ = Protection::read_only;
    int cylinder_ = 0;
    Microseconds time_{};
};

}  // namespace ispra::simulator
