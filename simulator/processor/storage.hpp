#pragma once

#include <algorithm>
#include <array>
#include <cstring>
#include <span>
#include <stdexcept>

#include "common/characters/cell.hpp"
#include "common/machine/address.hpp"

namespace ispra::simulator {

/// Core storage, blank at first.
class Storage {
public:
    /// Blank cells beyond either end, so that a word or vector that overhangs a field can always be read.
    static constexpr int margin = 128;

    explicit Storage(int size = address_space) : size_(size) {
        if (size < storage_sizes.front() || size > address_space || size % 100 != 0)
            throw std::invalid_argument("storage holds from 1,400 to 16,000 positions, in whole hundreds");
    }

    int size() const { return size_; }
    Address top() const { return Address(size_ - 1); }
    bool holds(Address address) const {
        return static_cast<unsigned>(address.value()) < static_cast<unsigned>(size_);
    }

    Cell& operator[](Address address) { return *at(address); }
    Cell operator[](Address address) const { return *at(address); }
    Cell* at(Address address) { return cells_.data() + (std::ptrdiff_t{margin} + address.value()); }
    const Cell* at(Address address) const {
        return cells_.data() + (std::ptrdiff_t{margin} + address.value());
    }

    std::span<Cell> cells() { return {at(Address(0)), static_cast<std::size_t>(size_)}; }
    std::span<const Cell> cells() const { return {at(Address(0)), static_cast<std::size_t>(size_)}; }

    /// From `first` to the top of storage; empty if `first` is outside.
    std::span<const Cell> from(Address first) const {
        return holds(first) ? cells().subspan(first.value()) : std::span<const Cell>();
    }

    /// From the nearest word mark, or from position 0 if there is none, up to `units`.
    std::span<const Cell> field(Address units) const {
        if (!holds(units)) return {};
        Address first = units;
        while (first > Address(0) && !(*this)[first].word_mark()) --first;
        return from(first).first(units - first + 1);
    }

    bool operator==(const Storage&) const = default;

private:
    std::array<Cell, margin + address_space + margin> cells_{};
    int size_;
};

/// Every line printed and record written is checked, so this looks at many cells at once.
inline bool has_bad_parity(std::span<const Cell> cells) {
    using Sixteen [[gnu::vector_size(16)]] = std::uint64_t;
    if (cells.size() < sizeof(Sixteen)) return std::ranges::any_of(cells, &Cell::bad_parity);
    Sixteen bits;
    std::memcpy(&bits, cells.last(sizeof bits).data(), sizeof bits);
    for (Sixteen next; cells.size() > sizeof next; cells = cells.subspan(sizeof next)) {
        std::memcpy(&next, cells.data(), sizeof next);
        bits |= next;
    }
    return ((bits[0] | bits[1]) & 0x0101'0101'0101'0101U * Cell::bad_parity_bit) != 0;
}

}  // namespace ispra::simulator
