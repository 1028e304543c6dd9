#include "simulator/debugger/ibm1401/entries.hpp"

namespace ispra::simulator::debugger {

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
