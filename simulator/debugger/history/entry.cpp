#include "simulator/debugger/history/entry.hpp"

namespace ispra::simulator::debugger {

Changes differences(StorageView before, StorageView after) {
    Changes changes;
    for (Address at; before.holds(at); ++at) {
        if (before[at] != after[at]) changes.push_back(change_at(at, before[at], after[at]));
    }
    return changes;
}

}  // namespace ispra::simulator::debugger
