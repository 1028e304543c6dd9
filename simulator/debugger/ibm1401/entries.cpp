#include "simulator/debugger/ibm1401/entries.hpp"

#include <algorithm>
#include <bitset>

namespace ispra::simulator::debugger {

/// An operation may store into one position several times, and may end by putting back what was there.
Changes net_changes(const CycleLog& cycles, const Storage& storage) {
    const auto stores = [](const StorageCycle& cycle) { return cycle.stored != cycle.b_register; };
    Changes changes;
    changes.reserve(std::ranges::count_if(cycles, stores));
    for (const StorageCycle& cycle : cycles) {
        if (stores(cycle)) changes.push_back(change_at(cycle.star, cycle.b_register, storage[cycle.star]));
    }
    const auto is_not_above = [](Change one, Change next) { return one.position <= next.position; };
    if (std::ranges::adjacent_find(changes, is_not_above) != changes.end()) {  // more than one scan leftwards
        std::bitset<address_space> seen;
        std::erase_if(changes, [&](Change change) {
            const bool is_repeat = seen[change.position];
            seen[change.position] = true;
            return is_repeat || change.before == change.after;
        });
    }
    std::ranges::reverse(changes);
    if (!std::ranges::is_sorted(changes, {}, &Change::position))
        std::ranges::sort(changes, {}, &Change::position);
    return changes;
}

Entry entry_for(const Processor& cpu, const State& before, const CycleLog& cycles) {
    Entry entry{.author = before.loading.in_progress ? Entry::Author::loader : Entry::Author::program,
                .length = cpu.instruction().length,
                .address = before.next(),
                .after = {cpu.registers, cpu.indicators, before.loading, cpu.counts, before.device_time},
                .changes = net_changes(cycles, cpu.storage)};
    entry.after.loading.follow(cpu);
    return entry;
}

void restore(Processor& cpu, const State& state) {
    cpu.registers = state.registers;
    cpu.indicators = state.indicators;
    cpu.counts = state.counts;
}

void redo(Processor& cpu, const Entry& entry) {
    for (const Change change : entry.changes) cpu.storage[change.address()] = change.after;
    restore(cpu, entry.after);
}

std::string indicators_text(const Indicators& indicators) {
    constexpr auto results = std::to_array<std::string_view>({"none", "equal", "low", "", "high"});
    return fmt::format("compare {}, overflow {}", results.at(static_cast<std::size_t>(indicators.comparison)),
                       indicators.overflow ? "on" : "off");
}

}  // namespace ispra::simulator::debugger
