#pragma once

#include <memory>
#include <vector>

#include "simulator/debugger/history/storage_view.hpp"
#include "simulator/devices/device.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator::debugger {

/// All that running backwards restores, apart from storage. Every machine has what the 1401 has.
struct State {
    Registers registers;
    Indicators indicators;
    Loading loading;
    Counts counts;  ///< another machine gives its time as so many of the 1401's cycles
    Microseconds device_time{};
    Address e;  ///< these two only on a 1410
    Address f;
    std::array<std::int64_t, 15> own{};  ///< whatever else a machine has, in a form that only it knows

    Address next() const { return next_instruction(registers); }
    AllRegisters all_registers() const { return {registers, e, f}; }
    void set_all_registers(const AllRegisters& all) {
        registers = static_cast<const Registers&>(all);
        e = all.e;
        f = all.f;
    }
    bool operator==(const State&) const = default;
};

struct Change {
    std::int32_t position = 0;
    Cell before;
    Cell after;

    Address address() const { return Address(position); }
};

inline Change change_at(Address address, Cell before, Cell after) { return {address.value(), before, after}; }

/// In order of address, with no position twice.
using Changes = std::vector<Change>;

/// A stop, explained at the time, while the processor still held the instruction.
struct ExplainedStop {
    Stop stop;
    std::string explanation;
};

/// What one instruction or interrupt did, one alteration by hand, or a job's monitor in pressing LOAD again.
struct Entry {
    enum class Author : std::uint8_t { program, loader, user, monitor, interrupt };

    Author author = Author::program;
    int length = 0;  ///< of the instruction; 0 for an interrupt, after which that is still to be done
    Address address;
    State after;
    Changes changes;
    std::shared_ptr<const ExplainedStop> stop;

    bool is_instruction() const { return author == Author::program || author == Author::loader; }
    bool is_by_machine() const { return is_instruction() || author == Author::interrupt; }
    Address following() const { return address + length; }
};

Changes differences(StorageView before, StorageView after);

/// What those cycles changed, all told. `storage` is as they left it.
Changes net_changes(const CycleLog& cycles, StorageView storage);

}  // namespace ispra::simulator::debugger
