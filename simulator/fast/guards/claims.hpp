#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "simulator/fast/fields/address_tables.hpp"
#include "simulator/fast/fields/lanes.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// Some of the bits of a cell.
using Bits = std::uint8_t;

inline constexpr Bits zone_bits = 060;
inline constexpr Bits numeric_bits = 017;
inline constexpr Bits whole_cell = Cell::character_bits | Cell::word_mark_bit;

constexpr bool is_index_register(Address first) {
    return first + 2 == index_register(Index::x1) || first + 2 == index_register(Index::x2) ||
           first + 2 == index_register(Index::x3);
}

/// What translated code takes for granted about storage, so that it need not look each time.
///
/// It relies on the bits of its instructions. It also keeps a *number* beside each address that the program
/// steps, such as an index register, which saves reading the three characters at every use. No store may go
/// past the *barrier* around those cells without putting things right.
class Claims {
public:
    /// Claims are given up for this many positions at a time.
    static constexpr int chunk = 8;

    /// `index_values` is how the model reads an index register.
    Claims(const Storage& storage, const PlaceValues& index_values)
        : storage_(storage), index_values_(index_values) {}

    /// Forgets everything but what is watched.
    void clear();

    void rely_on(Address position, Bits bits);
    Bits relied_on(Address position) const { return relied_[position].bits(); }

    /// For when no translation relies on the chunk around `position` any more.
    void release_chunk(Address position);

    /// The bits that the program is known to store into. Nothing may rely on them.
    Bits unsteady(Address position) const { return unsteady_[position].bits(); }
    void mark_unsteady(Address position, Bits bits);

    /// The number for the three cells from `first`. It is far outside storage unless they are an untagged
    /// address, or an index register that the model can read.
    Address& number(Address first);
    const PlaceValues& values_at(Address first) const {
        return is_index_register(first) ? index_values_ : plain_address;
    }
    bool has_number(Address first) const { return (barrier_[first].bits() & number_starts) != 0; }

    void watch(std::vector<Positions> watched);
    bool has_watches() const { return !watched_.empty(); }
    bool is_watched(Positions positions) const;

    /// For each cell, the bits that may not be stored into unnoticed.
    const Cell* barrier(Address position) const { return barrier_.at(position); }

    bool bars(Positions positions, Bits bits) const {
        const int length = positions.last - positions.first + 1;
        if (length > 2 * lane_count) return bars_any(positions, bits);
        Lanes barred = lanes_at(barrier(positions.last));
        if (length > lane_count) {
            barred |= load_lanes(barrier(positions.first));
        } else {
            barred &= last_lanes(length);
        }
        barred &= static_cast<std::int8_t>(bits);
        return lane_set(barred == 0) != last_of(lane_count);
    }

    /// Brings the numbers up to date after a store. Returns false if something relied on has changed.
    bool absorb(Positions stored);

    /// The bits that are relied on and have changed.
    Bits changed(Address position) const {
        return (storage_[position].bits() ^ expected_[position].bits()) & relied_on(position);
    }

private:
    static constexpr Bits number_starts = 0x80;  ///< in the barrier
    static constexpr int page = 64;

    bool bars_any(Positions positions, Bits bits) const;
    void raise_barrier(Address position, Bits bits);

    const Storage& storage_;
    const PlaceValues& index_values_;
    Storage relied_;
    Storage expected_;
    Storage unsteady_;
    Storage barrier_;
    std::array<bool, address_space / page> has_barrier_{};
    std::array<Address, address_space> numbers_{};
    std::vector<Positions> watched_;
};

}  // namespace ispra::simulator::fast
