#pragma once

#include <array>
#include <memory>
#include <optional>
#include <span>

#include "common/characters/cell.hpp"
#include "common/media/medium.hpp"

namespace ispra {

// A disk image has a byte for each position: the character, plus 0x40 for a word mark. What was never written
// reads as blank. A sector number outside the disk throws std::out_of_range; damage throws InputError with
// the sector's number and offset.

/// A pack for the 1311, laid out as SimH has it: each sector is an address and then its data.
class Pack1311 {
public:
    static constexpr int cylinders = 100;
    static constexpr int tracks_per_cylinder = 10;
    static constexpr int sectors_per_track = 20;
    static constexpr int sector_count = cylinders * tracks_per_cylinder * sectors_per_track;
    static constexpr int load_mode_length = 90;

    using SectorAddress = std::array<Character, 6>;
    using Sector = std::array<Cell, 100>;

    /// Throws InputError if the medium is too long for a pack, or is a 1405 image.
    explicit Pack1311(std::shared_ptr<Medium> medium);

    /// Whether a medium that could be anything looks like a pack. SimH's layout has no header to go by.
    static bool is_likely(Medium& medium);

    /// The address recorded before a sector. Empty if it is the natural one: the sector's number, plus 20,000
    /// for each drive before the one that the pack is on.
    std::optional<SectorAddress> address(int sector);
    void write_address(int sector, const SectorAddress& address);

    Sector read(int sector);

    /// The rest of the sector, if `cells` is shorter, becomes blank.
    void write(int sector, std::span<const Cell> cells);

    /// The number of sectors up to the last one in the image.
    int sectors_stored() const;

    Medium& medium() { return *medium_; }

private:
    std::shared_ptr<Medium> medium_;
};

/// The disks of a 1405: a 16-byte header, then the sectors in the order of their addresses.
class Disk1405 {
public:
    static constexpr int sectors_per_track = 5;
    static constexpr int sector_count = 100'000;  ///< of model 2; model 1 has the first half
    static constexpr int load_mode_length = 176;

    using Sector = std::array<Cell, 200>;

    /// An empty medium is a blank disk. Throws InputError for any other that lacks the header or is too long.
    explicit Disk1405(std::shared_ptr<Medium> medium);

    static bool has_header(Medium& medium);

    Sector read(int sector);

    /// The rest of the sector, if `cells` is shorter, becomes blank.
    void write(int sector, std::span<const Cell> cells);

    /// The number of sectors up to the last one in the image.
    int sectors_stored() const;

    Medium& medium() { return *medium_; }

private:
    std::shared_ptr<Medium> medium_;
};

}  // namespace ispra
