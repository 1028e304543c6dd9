#include "simulator/debugger/control/breakpoints.hpp"

#include <algorithm>

namespace ispra::simulator::debugger {
namespace {

/// The loader trips nothing that was set by name, and nor does another program of the job.
bool is_armed(const Breakpoint& breakpoint, bool by_loader, int program) {
    return breakpoint.enabled && (breakpoint.name.empty() || (!by_loader && breakpoint.program == program));
}

bool is_reached(const Breakpoint& breakpoint, const State& state, const MachineView& machine) {
    return breakpoint.kind != Breakpoint::Kind::watch && breakpoint.extent.first == state.next() &&
           is_armed(breakpoint, state.loading.in_progress, state.loading.program) &&
           breakpoint.condition.holds(machine);
}

bool is_touched(const Breakpoint& breakpoint, const Entry& entry, const MachineView& machine) {
    if (breakpoint.kind != Breakpoint::Kind::watch ||
        !is_armed(breakpoint, entry.author == Entry::Author::loader, entry.after.loading.program))
        return false;
    auto change = std::ranges::lower_bound(entry.changes, breakpoint.extent.first, {}, &Change::address);
    for (; change != entry.changes.end() && breakpoint.extent.holds(change->address()); ++change) {
        if (!breakpoint.word_marks_only || change->before.word_mark() != change->after.word_mark())
            return breakpoint.condition.holds(machine);
    }
    return false;
}

}  // namespace

std::string Breakpoint::title() const {
    constexpr auto titles =
        std::to_array<std::string_view>({"Breakpoint", "Temporary breakpoint", "Watchpoint"});
    return fmt::format("{} {}", titles.at(static_cast<std::size_t>(kind)), number);
}

const Breakpoint& Breakpoints::add(Breakpoint breakpoint) {
    breakpoint.number = ++last_number_;
    return all_.emplace_back(std::move(breakpoint));
}

void Breakpoints::follow_on(const Breakpoints& earlier, std::vector<Breakpoint> kept) {
    last_number_ = earlier.last_number_;
    all_ = std::move(kept);
}

Breakpoint* Breakpoints::find(std::int64_t number) {
    const auto found = std::ranges::find(all_, number, &Breakpoint::number);
    return found == all_.end() ? nullptr : &*found;
}

void Breakpoints::remove(int number) {
    std::erase_if(all_, [&](const Breakpoint& breakpoint) { return breakpoint.number == number; });
}

template <typename Test>
std::vector<Breakpoint> Breakpoints::hit(Test applies) {
    std::vector<Breakpoint> found;
    for (Breakpoint& breakpoint : all_) {
        if (!applies(breakpoint)) continue;
        ++breakpoint.hits;
        found.push_back(breakpoint);
    }
    for (const Breakpoint& breakpoint : found) {
        if (breakpoint.kind == Breakpoint::Kind::temporary) remove(breakpoint.number);
    }
    return found;
}

std::vector<Breakpoint> Breakpoints::reached(const State& state, const MachineView& machine) {
    return hit([&](const Breakpoint& breakpoint) { return is_reached(breakpoint, state, machine); });
}

std::vector<Breakpoint> Breakpoints::touched(const Entry& entry, const MachineView& machine) {
    return hit([&](const Breakpoint& breakpoint) { return is_touched(breakpoint, entry, machine); });
}

Lookout Breakpoints::lookout() const {
    Lookout lookout;
    for (const Breakpoint& breakpoint : all_) {
        if (!breakpoint.enabled) continue;
        if (breakpoint.kind == Breakpoint::Kind::watch) {
            lookout.positions.push_back({breakpoint.extent.first, breakpoint.extent.last});
        } else {
            lookout.instructions.push_back(breakpoint.extent.first);
        }
    }
    lookout.stops_at = [this](const State& state, const MachineView& machine) {
        return std::ranges::any_of(all_,
                                   [&](const Breakpoint& one) { return is_reached(one, state, machine); });
    };
    lookout.stops_after = [this](const Entry& entry, const MachineView& machine) {
        return std::ranges::any_of(all_,
                                   [&](const Breakpoint& one) { return is_touched(one, entry, machine); });
    };
    return lookout;
}

}  // namespace ispra::simulator::debugger
