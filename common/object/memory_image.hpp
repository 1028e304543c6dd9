#pragma once

#include <span>
#include <vector>

#include "common/characters/cell.hpp"
#include "common/object/object_program.hpp"

namespace ispra {

/// A run of positions.
struct Extent {
    Address first;
    int length = 0;

    Address last() const { return first + (length - 1); }
    bool operator==(const Extent&) const = default;
};

/// The whole address space as loading leaves it, and which positions were loaded. The others are blank.
/// An address outside the address space throws std::out_of_range.
class MemoryImage {
public:
    MemoryImage() = default;

    /// For a machine with another address space than the 1401's.
    explicit MemoryImage(int positions) : cells_(positions), loaded_(positions) {}

    /// Every overlay, each on top of those before it.
    explicit MemoryImage(const ObjectProgram& program);

    Cell at(Address address) const { return cells_.at(address.value()); }
    bool is_loaded(Address address) const { return loaded_.at(address.value()); }
    std::span<const Cell> cells() const { return cells_; }

    /// The runs of loaded positions, from the lowest.
    std::vector<Extent> extents() const;

    void store(Address address, Cell cell);
    void load(const LoadItem& item);
    void load(const Overlay& overlay);

    /// An overlay that loads this image: a field for each word mark and each run.
    Overlay overlay(Address entry) const;

    bool operator==(const MemoryImage&) const = default;

private:
    Cells cells_ = Cells(address_space);
    std::vector<bool> loaded_ = std::vector<bool>(address_space);
};

}  // namespace ispra
