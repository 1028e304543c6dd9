#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "common/media/disk_images.hpp"

namespace ispra {

/// A whole track of a 1311 pack, written as one record under one address.
struct TrackRecord {
    static constexpr int load_mode_length = 2682;

    Pack1311::SectorAddress address{};
    std::array<Cell, 2980> cells{};

    bool operator==(const TrackRecord&) const = default;
};

/// The track records of a pack. SimH's layout has no room for one, so they follow the last sector, after a
/// heading that gives their version. An image without any is exactly SimH's. Tracks count from 0.
class TrackRecords {
public:
    static constexpr int track_count = Pack1311::cylinders * Pack1311::tracks_per_cylinder;

    explicit TrackRecords(Medium& medium) : medium_(medium) {}

    /// The size of the image without its track records.
    std::uint64_t sector_bytes() const;

    /// Empty if the track is divided into sectors. Throws InputError for damage, or for a later version.
    std::optional<TrackRecord> read(int track) const;

    /// The sectors that the track had are lost.
    void write(int track, const TrackRecord& record);

    /// Divides the track into blank sectors again, if it holds a record.
    void erase(int track);

private:
    bool exist() const;
    bool holds(int track) const;

    Medium& medium_;
};

}  // namespace ispra
