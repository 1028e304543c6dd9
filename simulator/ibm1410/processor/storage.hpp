#pragma once

#include <span>

#include "common/characters/cell.hpp"
#include "common/ibm1410/address.hpp"
#include "simulator/operations/adder.hpp"

namespace ispra::ibm1410 {

/// Core storage, blank at first. No cell in it has bad parity.
class Storage {
public:
    /// Blank cells above the top, so that an instruction can be read all at once wherever it stands.
    static constexpr int margin = 16;

    /// Throws std::invalid_argument unless the size is one of `storage_sizes`.
    explicit Storage(int size = largest_storage);

    int size() const { return size_; }
    Address top() const { return Address(size_ - 1); }
    bool holds(Address address) const {
        return static_cast<unsigned>(address.value()) < static_cast<unsigned>(size_);
    }

    Cell& operator[](Address address) { return *at(address); }
    Cell operator[](Address address) const { return *at(address); }
    Cell* at(Address address) { return cells_.data() + address.value(); }
    const Cell* at(Address address) const { return cells_.data() + address.value(); }

    std::span<Cell> cells() { return {cells_.data(), static_cast<std::size_t>(size_)}; }
    std::span<const Cell> cells() const { return {cells_.data(), static_cast<std::size_t>(size_)}; }

    /// From `first` to the top of storage; empty if `first` is outside.
    std::span<const Cell> from(Address first) const {
        return holds(first) ? cells().subspan(first.value()) : std::span<const Cell>();
    }

    /// From the nearest word mark, or from position 0 if there is none, up to `units`.
    std::span<const Cell> field(Address units) const;

    /// What index register 1 to 15 adds to an address: its five digits, with the sign of its units.
    int index_value(int index) const {
        const Cell* const units = at(index_units(index));
        int value = 0;
        for (int place = address_length - 1; place >= 0; --place)
            value = 10 * value + simulator::adder_value(units[-place].character());
        return is_minus(units->character()) ? -value : value;
    }

    bool operator==(const Storage&) const = default;

private:
    Cells cells_;
    int size_;
};

}  // namespace ispra::ibm1410
