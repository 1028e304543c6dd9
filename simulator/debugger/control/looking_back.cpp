// The questions that RunControl answers from the record. They leave the machine where it stands.

#include <algorithm>

#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {

std::optional<Write> RunControl::last_write(Address position) {
    loaded();
    return storage().holds(position) ? last_write(Extent{position, position}) : std::nullopt;
}

std::optional<Write> RunControl::last_write(Extent extent) { return last_touch(extent, false, true); }

std::optional<Write> RunControl::last_change(Extent extent, bool word_marks_only) {
    return last_touch(extent, word_marks_only, false);
}

std::optional<Write> RunControl::last_touch(Extent extent, bool word_marks_only, bool sees_rewrites) {
    Breakpoints watching;
    watching.add({Breakpoint::Kind::watch, "", extent, word_marks_only});
    Lookout lookout = watching.lookout();
    lookout.sees_rewrites = sees_rewrites;
    const auto step = last_found(loaded().position(), lookout);
    if (!step) return std::nullopt;
    const auto& [before, entry] = journal->recall(*step);
    return Write{*step, entry, before};
}

/// A subroutine cannot call itself, so only the latest arrival at each entrance can still be open.
std::optional<OpenCall> RunControl::current_call() {
    const std::int64_t now = loaded().position();
    Lookout lookout{.instructions = Calls::entrances(storage())};
    std::vector<Address>& entrances = lookout.instructions;
    lookout.stops_at = [&entrances, own = program()](const State& state, const MachineView&) {
        return !state.loading.in_progress && state.loading.program == own &&
               std::ranges::binary_search(entrances, state.next());
    };

    std::optional<std::int64_t> arrival =
        lookout.stops_at(journal->now(), view()) ? now : last_found(now, lookout);
    while (arrival && *arrival > now - journal->behind()) {
        journal->seek(*arrival);
        const Entry& branch = journal->previous();
        OpenCall call{branch.after.next(), branch.address, {}};
        if (branch.author != Entry::Author::loader) call.calls.follow(branch, storage());
        const bool is_open = stays_open(call.calls, now);
        journal->seek(now);
        if (is_open) return call;
        std::erase(entrances, call.subroutine);
        arrival = entrances.empty() ? std::nullopt : last_found(*arrival, lookout);
    }
    return std::nullopt;
}

/// Replays as far as `end`, or a little further, and says whether any of the calls is open there.
bool RunControl::stays_open(Calls& calls, std::int64_t end) {
    Lookout lookout;
    std::vector<Address>& landings = lookout.instructions;
    lookout.stops_at = [&](const State& state, const MachineView&) {
        return std::ranges::find(landings, state.next()) != landings.end();
    };
    while (!calls.is_empty() && journal->position() < end) {
        landings = calls.landings();
        const Transition* last = journal->run(lookout);
        if (last != nullptr && journal->position() <= end) calls.follow(last->entry, storage());
    }
    return !calls.is_empty();
}

/// The latest position before `end` that the lookout asks for.
std::optional<std::int64_t> RunControl::last_found(std::int64_t end, const Lookout& lookout) {
    const std::int64_t earliest = journal->position() - journal->behind();
    for (Search search{end}; search.position > earliest;) {
        search = journal->search_before(search.position, lookout);
        if (search.is_found) return search.position;
        if (options_.is_interrupted()) throw CommandError(0, "the search was interrupted");
    }
    return std::nullopt;
}

}  // namespace ispra::simulator::debugger
