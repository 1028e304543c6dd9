#pragma once

#include "simulator/compatibility/debugger/entry.hpp"
#include "simulator/compatibility/debugger/fields.hpp"
#include "simulator/debugger/commands/display.hpp"

namespace ispra::simulator::debugger {

/// A 1401's storage on both sides of an entry.
struct BeforeAndAfter {
    /// `storage` may be as it is on either side.
    BeforeAndAfter(const Storage& storage, const Entry& entry) : before(storage), after(storage) {
        for (const Change change : entry.changes) {
            before[change.address()] = change.before;
            after[change.address()] = change.after;
        }
    }

    operator BothSides() const {
        BothSides both(before, {});
        both.after = StorageCopy(after);
        return both;
    }

    Storage before;
    Storage after;
};

}  // namespace ispra::simulator::debugger
