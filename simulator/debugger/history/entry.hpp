#pragma once

#include <memory>
#include <vector>

#include "simulator/devices/device.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator::debugger {

/// All that running backwards restores, apart from storage.
struct State {
    Registers registers;
    Indicators indicators;
    Loading loading;
    Counts counts;
    Microseconds device_time{};

    Address next() const { return next_instruction(registers); }
    bool operator==(const State&) const = default;
};

struct Change {
    std::int16_t position = 0;
    Cell before;
    Cell after;

    Address address() const { return Address(position); }
};

inline Change change_at(Address address, Cell before, Cell after) {
    return {static_cast<std::int16_t>(address.value()), before, after};
}

/// In order of address, with no position twice.
using Changes = std::vector<Change>;

/// A stop, explained at the time, while the processor still held the instruction.
struct ExplainedStop {
    Stop stop;
    std::string explanation;
};

/// What one instruction did, one alteration by hand, or a job's monitor in pressing LOAD again.
struct Entry {
    enum class Author : std::uint8_t { program, loader, user, monitor };

    Author author = Author::program;
    std::int16_t length = 0;  ///< of the instruction
    Address address;
    State after;
    Changes changes;
    std::shared_ptr<const ExplainedStop> stop;

    bool is_instruction() const { return author == Author::program || author == Author::loader; }
    Address following() const { return address + length; }
};

/// The entry for the instruction that `cpu` has just carried out from `before`, logging these `cycles`.
Entry entry_for(const Processor& cpu, const State& before, const CycleLog& cycles);

Changes differences(const Storage& before, const Storage& after);

void restore(Processor& cpu, const State& state);
void redo(Processor& cpu, const Entry& entry);

}  // namespace ispra::simulator::debugger
