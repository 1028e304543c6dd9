#include "common/media/track_records.hpp"

#include <algorithm>
#include <stdexcept>
#include <string_view>
#include <vector>

#include <fmt/core.h>

#include "common/text/errors.hpp"

namespace ispra {
namespace {

constexpr std::size_t track_bytes =
    Pack1311::sectors_per_track * (sizeof(Pack1311::SectorAddress) + sizeof(Pack1311::Sector));
constexpr std::uint64_t heading_offset = std::uint64_t{track_bytes} * TrackRecords::track_count;

constexpr std::string_view records_heading = "ISPRA 1311 TRACK RECORDS 1\n";
constexpr std::string_view heading_of_any_version = records_heading.substr(0, records_heading.size() - 2);

/// Each track has a slot: a byte that is 1 if it is in use, the address, and the data.
constexpr std::size_t slot_bytes = 1 + sizeof(TrackRecord::address) + sizeof(TrackRecord::cells);

std::uint64_t slot_of(int track) {
    if (track < 0 || track >= TrackRecords::track_count) throw std::out_of_range("no such track");
    return heading_offset + records_heading.size() + std::uint64_t{slot_bytes} * track;
}

bool has_heading(Medium& medium, std::string_view heading) {
    return std::ranges::equal(medium.read(heading_offset, heading.size()), heading);
}

}  // namespace

std::uint64_t TrackRecords::sector_bytes() const { return exist() ? heading_offset : medium_.size(); }

bool TrackRecords::exist() const {
    return medium_.size() > heading_offset && has_heading(medium_, heading_of_any_version);
}

bool TrackRecords::holds(int track) const {
    if (!exist()) return false;
    if (!has_heading(medium_, records_heading)) {
        throw InputError({medium_.name()},
                         "its track records are in a form that only a later Ispra can read");
    }
    const auto in_use = medium_.read(slot_of(track), 1);
    return !in_use.empty() && in_use[0] != 0;
}

std::optional<TrackRecord> TrackRecords::read(int track) const {
    if (!holds(track)) return std::nullopt;
    const auto bytes = medium_.read(slot_of(track), slot_bytes);
    const auto is_no_cell = [](std::uint8_t byte) { return Cell::from_bits(byte).bad_parity(); };
    if (bytes.size() < slot_bytes || bytes[0] != 1 || std::ranges::any_of(bytes, is_no_cell)) {
        throw InputError({medium_.name()}, fmt::format("the record of track {}, at offset {}, is damaged",
                                                       track, slot_of(track)));
    }
    TrackRecord record;
    std::ranges::transform(bytes.subspan(1, record.address.size()), record.address.begin(), character_of);
    std::ranges::transform(bytes.last(record.cells.size()), record.cells.begin(), Cell::from_bits);
    return record;
}

void TrackRecords::write(int track, const TrackRecord& record) {
    const bool had_sectors = !holds(track);
    std::vector<std::uint8_t> bytes;
    if (!exist()) {
        bytes.assign(records_heading.begin(), records_heading.end());
        medium_.write(heading_offset, bytes);
    }
    bytes.assign(1, 1);
    for (const Character character : record.address) bytes.push_back(code(character));
    for (const Cell cell : record.cells) bytes.push_back(cell.with(cell.character()).bits());
    medium_.write(slot_of(track), bytes);
    if (had_sectors)
        medium_.write(std::uint64_t{track_bytes} * track, std::vector<std::uint8_t>(track_bytes));
}

void TrackRecords::erase(int track) {
    if (!holds(track)) return;
    medium_.write(slot_of(track), std::vector<std::uint8_t>(slot_bytes));
    for (int other = 0; other < track_count; ++other) {
        if (holds(other)) return;
    }
    medium_.truncate(heading_offset);
}

}  // namespace ispra
