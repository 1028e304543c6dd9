#include "simulator/debugger/control/breakpoints.hpp"

#include <algorithm>

namespace ispra::simulator::debugger {

std::string Breakpoint::title() const {
    constexpr auto titles =
        std::to_array<std::string_view>({"Breakpoint", "Temporary breakpoint", "Watchpoint"});
    return fmt::format("{} {}", titles.at(static_cast<std::size_t>(kind)), number);
}

const Breakpoint& Breakpoints::add(Breakpoint breakpoint) {
    breakpoint.number = ++last_number_;
    return all_.emplace_back(std::move(breakpoint));
}

Breakpoint* Breakpoints::find(std::int64_t number) {
    const auto found = std::ranges::find(all_, number, &Breakpoint::number);
    return found == all_.end() ? nullptr : &*found;
}

void Breakpoints::remove(int number) {
    std::erase_if(all_, [&](const Breakpoint& breakpoint) { return breakpoint.number == number; });
}

template <typename Test>
std::vector<Breakpoint> Breakpoints::hit(bool by_loader, const Processor& cpu, Test applies) {
    std::vector<Breakpoint> found;
    for (Breakpoint& breakpoint : all_) {
        if (!breakpoint.enabled || (by_loader && !breakpoint.name.empty())) continue;
        if (!applies(breakpoint) || !breakpoint.condition.holds(cpu)) continue;
        ++breakpoint.hits;
        found.push_back(breakpoint);
    }
    for (const Breakpoint& breakpoint : found) {
        if (breakpoint.kind == Breakpoint::Kind::temporary) remove(breakpoint.number);
    }
    return found;
}

std::vector<Breakpoint> Breakpoints::reached(const State& state, const Processor& cpu) {
    return hit(state.loading.in_progress, cpu, [&](const Breakpoint& breakpoint) {
        return breakpoint.kind != Breakpoint::Kind::watch && breakpoint.extent.first == state.next();
    });
}

std::vector<Breakpoint> Breakpoints::touched(const Entry& entry, const Processor& cpu) {
    return hit(entry.author == Entry::Author::loader, cpu, [&](const Breakpoint& breakpoint) {
        if (breakpoint.kind != Breakpoint::Kind::watch) return false;
        auto change = std::ranges::lower_bound(entry.changes, breakpoint.extent.first, {}, &Change::address);
        for (; change != entry.changes.end() && breakpoint.extent.holds(change->address()); ++change) {
            if (!breakpoint.word_marks_only || change->before.word_mark() != change->after.word_mark())
                return true;
        }
        return false;
    });
}

}  // namespace ispra::simulator::debugger
