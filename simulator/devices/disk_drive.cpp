#include "simulator/devices/disk_drive.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "simulator/devices/digits.hpp"

namespace ispra::simulator {
namespace {

// The seeks are IBM's averages.
constexpr Microseconds home_seek_time{250'000};
constexpr Microseconds direct_seek_time{150'000};
constexpr Microseconds pack_turn_time{40'000};
constexpr Microseconds pack_sector_time = pack_turn_time / Pack1311::sectors_per_track;

}  // namespace

void DiskDrive::mount(Pack1311 pack, Protection protection) {
    if (pack_) pack_->medium().flush();
    pack_ = std::move(pack);
    protection_ = protection;
    cylinder_ = 0;
}

void DiskDrive::require_ready() const {
    if (is_ready()) return;
    throw DeviceFault(DeviceFault::Kind::not_ready, {Unit::Kind::disk, number_},
                      fmt::format("disk drive {} has no pack", number_));
}

void DiskDrive::require_writable() const {
    require_ready();
    if (protection_ == Protection::writable) return;
    throw DeviceFault(DeviceFault::Kind::write_protected, {Unit::Kind::disk, number_},
                      fmt::format("disk drive {} is read-only", number_));
}

void DiskDrive::seek(int address) {
    cylinder_ = address / sectors_per_cylinder % Pack1311::cylinders;
    time_ += home_seek_time;
    watcher.tell(Movement::Kind::seek, cylinder_ * sectors_per_cylinder);
}

void DiskDrive::seek_by(int cylinders) {
    cylinder_ = std::clamp(cylinder_ + cylinders, 0, Pack1311::cylinders - 1);
    time_ += direct_seek_time;
    watcher.tell(Movement::Kind::seek, cylinder_ * sectors_per_cylinder);
}

/// A sector with no address of its own answers to its natural one on any drive, so that a pack can be moved.
std::optional<int> DiskDrive::find(int address) {
    constexpr int per_track = Pack1311::sectors_per_track;
    const int track =
        cylinder_ * sectors_per_cylinder + address % sectors_per_cylinder / per_track * per_track;
    const auto record = track_record(track);
    if (record && record->address == digits_of<6>(address)) return track;
    for (int passed = 0; passed < per_track && !record; ++passed) {
        const int place = track + (address + passed) % per_track;
        const auto recorded = pack_->address(place);
        if (recorded ? *recorded == digits_of<6>(address) : place == address % Pack1311::sector_count)
            return place;
    }
    pass_track();
    return std::nullopt;
}

void DiskDrive::pass_track() { time_ += pack_turn_time; }

void DiskDrive::wait_for_sector() { time_ += pack_turn_time / 2; }

DiskDrive::SectorAddress DiskDrive::address_at(int place) {
    return pack_->address(place).value_or(digits_of<6>(number_ * Pack1311::sector_count + place));
}

Pack1311::Sector DiskDrive::read(int place) {
    time_ += pack_sector_time;
    watcher.tell(Movement::Kind::read, place);
    return pack_->read(place);
}

void DiskDrive::write(int place, std::span<const Cell> cells) {
    time_ += pack_sector_time;
    pack_->write(place, cells);
    watcher.tell(Movement::Kind::write, place);
}

std::optional<TrackRecord> DiskDrive::track_record(int place) {
    return TrackRecords(pack_->medium()).read(place / Pack1311::sectors_per_track);
}

void DiskDrive::write_track_record(int place, const TrackRecord& record) {
    TrackRecords(pack_->medium()).write(place / Pack1311::sectors_per_track, record);
}

void DiskDrive::erase_track_record(int place) {
    TrackRecords(pack_->medium()).erase(place / Pack1311::sectors_per_track);
}

}  // namespace ispra::simulator
