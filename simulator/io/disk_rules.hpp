#pragma once

// What the disks make of the characters that they are sent, by a 1401 or by a 1410.

#include <optional>
#include <span>

#include "simulator/devices/devices.hpp"
#include "simulator/devices/digits.hpp"
#include "simulator/devices/records.hpp"
#include "simulator/processor/registers.hpp"

namespace ispra::simulator {

enum class DiskAction : std::uint8_t { read, write, check };

inline DiskAction disk_action(Direction direction) {
    return direction == Direction::read ? DiskAction::read : DiskAction::write;
}

/// The ten characters that address a 1311: the drive, six digits of sector address, and three of sector
/// count.
class PackAddress {
public:
    static constexpr int length = 10;
    static constexpr int address_at = 1;
    static constexpr int count_at = 7;

    /// It looks at the cells each time that it is asked.
    explicit PackAddress(std::span<const Cell> cells) : cells_(cells) {}

    std::span<const Cell> cells() const { return cells_; }

    /// The first position holds twice its number, or else `*`, and then the address tells: a drive has
    /// 20,000.
    std::optional<int> drive() const {
        if (cells_[0].character() == '*'_bcd) return halved(number_in(cells_.subspan(2, 1)));
        const auto code = number_in(cells_.first(1));
        return code && *code % 2 == 0 ? halved(code) : std::nullopt;
    }

    std::optional<int> address() const { return number_in(cells_.subspan(address_at, 6)); }
    std::optional<int> written_count() const { return number_in(cells_.subspan(count_at, 3)); }

    /// A direct seek has `#` in the sixth position, and before it twice the distance, which is minus for
    /// outward.
    bool asks_direct_seek() const { return cells_[5].character() == '#'_bcd; }
    std::optional<int> cylinders_inward() const {
        const auto distance = halved(number_in(cells_.subspan(1, 4)));
        if (!distance) return std::nullopt;
        return *distance % 100 * (is_minus(cells_[4].character()) ? -1 : 1);  // the hundreds are the drive
    }

private:
    static std::optional<int> halved(std::optional<int> number) {
        return number ? std::optional(*number / 2) : number;
    }

    std::span<const Cell> cells_;
};

/// For a scan. The argument is the B field, `$` in it matches anything, and the first difference from the
/// left decides.
Comparison compare_argument(std::span<const Cell> argument, const Pack1311::Sector& sector);

// The digits that address a 1405 are the access arm, the unit, five for the sector, and a 0.
inline constexpr int ramac_address_length = 8;

/// Whether a group mark with a word mark stands where it would end those digits.
inline bool starts_with_ramac_address(std::span<const Cell> cells) {
    return cells.size() > ramac_address_length && cells[ramac_address_length] == group_mark_word_mark;
}

/// Empty unless the arm and the unit exist.
std::optional<int> ramac_arm(std::span<const Cell> address);
inline std::optional<int> ramac_sector(std::span<const Cell> address) {
    return number_in(address.subspan(2, 5));
}

/// The two disks share a device letter. `field` is storage from the B address up.
bool is_for_ramac(std::span<const Cell> field, const Devices& devices);

}  // namespace ispra::simulator
