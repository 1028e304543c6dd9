#include "simulator/debugger/history/entry.hpp"

#include <algorithm>

namespace ispra::simulator::debugger {

Changes differences(StorageView before, StorageView after) {
    Changes changes;
    for (Address at; before.holds(at); ++at) {
        if (before[at] != after[at]) changes.push_back(change_at(at, before[at], after[at]));
    }
    return changes;
}

/// An operation may store into one position several times, and may end by putting back what was there.
Changes net_changes(const CycleLog& cycles, StorageView storage) {
    const auto stores = [](const StorageCycle& cycle) { return cycle.stored != cycle.b_register; };
    Changes changes;
    changes.reserve(std::ranges::count_if(cycles, stores));
    for (const StorageCycle& cycle : cycles) {
        if (stores(cycle)) changes.push_back(change_at(cycle.star, cycle.b_register, storage[cycle.star]));
    }
    const auto is_not_above = [](Change one, Change next) { return one.position <= next.position; };
    if (std::ranges::adjacent_find(changes, is_not_above) == changes.end()) {  // one scan leftwards
        std::ranges::reverse(changes);
        return changes;
    }
    std::ranges::stable_sort(changes, {}, &Change::position);
    const auto is_repeat = [](Change one, Change next) { return one.position == next.position; };
    changes.erase(std::unique(changes.begin(), changes.end(), is_repeat), changes.end());
    std::erase_if(changes, [](Change change) { return change.before == change.after; });
    return changes;
}

}  // namespace ispra::simulator::debugger
