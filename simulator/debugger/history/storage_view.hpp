#pragma once

#include "simulator/processor/processor.hpp"

namespace ispra::simulator::debugger {

class Architecture;

/// The storage of either machine, together with the rules for reading what it holds.
class StorageView {
public:
    StorageView(std::span<const Cell> cells, const Architecture& architecture)
        : cells_(cells), architecture_(&architecture) {}

    /// A 1401's.
    StorageView(const Storage& storage);

    const Architecture& architecture() const { return *architecture_; }

    int size() const { return static_cast<int>(cells_.size()); }
    Address top() const { return Address(size() - 1); }
    bool holds(Address address) const { return address >= Address(0) && address <= top(); }

    Cell operator[](Address address) const { return cells_[address.value()]; }
    std::span<const Cell> cells() const { return cells_; }

    /// From `first` to the top of storage; empty if `first` is outside.
    std::span<const Cell> from(Address first) const {
        return holds(first) ? cells_.subspan(first.value()) : std::span<const Cell>();
    }

    /// From the nearest word mark, or from position 0 if there is none, up to `units`.
    std::span<const Cell> field(Address units) const;

    /// The cells that the processor would read as the instruction at `first`.
    std::span<const Cell> instruction(Address first) const;

private:
    std::span<const Cell> cells_;
    const Architecture* architecture_;
};

/// Storage as it was at one moment.
class StorageCopy {
public:
    explicit StorageCopy(StorageView storage)
        : cells_(storage.cells().begin(), storage.cells().end()), architecture_(&storage.architecture()) {}

    Cell& operator[](Address address) { return cells_[address.value()]; }
    operator StorageView() const { return {cells_, *architecture_}; }

private:
    Cells cells_;
    const Architecture* architecture_;
};

/// The 1401's registers, and the two that a 1410 adds for overlapped transfers.
struct AllRegisters : Registers {
    Address e;
    Address f;
};

/// All that a condition can look at.
struct MachineView {
    MachineView(StorageView its_storage, const AllRegisters& its_registers)
        : storage(its_storage), registers(its_registers) {}

    /// A 1401's.
    MachineView(const Processor& cpu) : MachineView(cpu.storage, {cpu.registers}) {}

    StorageView storage;
    AllRegisters registers;
};

}  // namespace ispra::simulator::debugger
