#pragma once

#include <cstddef>

#include "simulator/ibm1410/processor/error_stops.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

/// An address register at work in a field: the only way in which an operation reaches storage. It stops the
/// machine if it starts beyond storage or steps off either end.
///
/// Each operation is written once, for any kind of Scan. An observed one also serves the log and the traps.
template <bool observed>
class BasicScan {
public:
    BasicScan(Processor& cpu, Phase phase, Address first)
        : cpu_(&cpu),
          cells_(cpu.storage.at(Address(0))),
          at_(first.value()),
          top_(cpu.storage.top().value()),
          first_(first),
          phase_(phase) {
        if (!cpu.storage.holds(first)) stop_beyond_storage(cpu.storage, phase, first);
    }

    static BasicScan a_field(Processor& cpu) { return {cpu, Phase::a, cpu.registers.a}; }
    static BasicScan b_field(Processor& cpu) { return {cpu, Phase::b, cpu.registers.b}; }

    Address address() const { return Address(static_cast<int>(at_)); }

    /// How many positions it now stands to the left of where it began.
    int passed() const { return first_ - address(); }

    Cell read() const {
        if constexpr (observed) cpu_->note_reads(phase_, address(), 1);
        return cells_[at_];
    }

    void store(Cell cell) const {
        if constexpr (observed) cpu_->note_store(phase_, address(), cell);
        cells_[at_] = cell;
    }

    void step(Heading direction = Heading::left) {
        if (at_ == (direction == Heading::left ? 0 : top_)) [[unlikely]]
            stop_off_the_end(cpu_->storage, phase_, first_, direction);
        at_ += static_cast<int>(direction);
    }

    /// Reads, and steps on.
    Cell take(Heading direction = Heading::left) {
        const Cell cell = read();
        step(direction);
        return cell;
    }

    /// Stores, and steps on.
    void put(Cell cell, Heading direction = Heading::left) {
        store(cell);
        step(direction);
    }

private:
    Processor* cpu_;
    Cell* cells_;
    std::ptrdiff_t at_;
    std::ptrdiff_t top_;
    Address first_;
    Phase phase_;
};

}  // namespace ispra::ibm1410
