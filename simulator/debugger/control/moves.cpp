// How RunControl moves the machine, and why it stops.

#include <algorithm>
#include <cstdlib>

#include "common/text/strings.hpp"
#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr std::int64_t steps_between_looks = 512;

/// In steps, of which an instruction on very long fields counts as many.
std::int64_t work_done(const Journal& journal) {
    constexpr Cycles cycles_worth_a_step{4096};
    return journal.position() + journal.now().counts.cycles / cycles_worth_a_step;
}

bool ends_first_loading(const Entry& entry) {
    return entry.author == Entry::Author::loader && !entry.after.loading.in_progress &&
           entry.after.loading.overlay == 0;
}

/// Makes a test true for one more kind of case.
template <typename Subject, typename Test>
void add_case(std::function<bool(const Subject&, const MachineView&)>& stops, Test test) {
    stops = [before = std::move(stops), test](const Subject& subject, const MachineView& machine) {
        return test(subject) || before(subject, machine);
    };
}

}  // namespace

/// Where a run forwards is to end, if nothing stops it sooner.
struct RunControl::Goal {
    std::vector<Address> places = {};  ///< in order; coming to one may be the end
    bool is_end_of_loading = false;    ///< so may that
    std::function<bool(const Entry&)> is_reached_by = [](const Entry&) { return true; };

    bool may_be_at(const State& state) const {
        return std::ranges::binary_search(places, state.next()) ||
               (is_end_of_loading && !state.loading.in_progress);
    }

    /// The places only ever grow in number, because new traps cost the fast engine its translations.
    void add_places(const std::vector<Address>& more) {
        places.insert(places.end(), more.begin(), more.end());
        std::ranges::sort(places);
        places.erase(std::unique(places.begin(), places.end()), places.end());
    }

    Lookout added_to(Lookout lookout) const {
        lookout.instructions.insert(lookout.instructions.end(), places.begin(), places.end());
        add_case(lookout.stops_at, [this](const State& state) { return may_be_at(state); });
        add_case(lookout.stops_after, [](const Entry& entry) { return entry.stop != nullptr; });
        return lookout;
    }
};

Move RunControl::load() {
    if (journal) {
        if (!journal->reaches_beginning())
            throw CommandError(0, "the record no longer reaches back to the LOAD key; quit and begin again");
        journal->go_to_earliest();
    } else if (latest_stop = options_.load(); latest_stop) {
        return {.reason = Reason::machine_stopped,
                .stop = std::make_shared<ExplainedStop>(
                    ExplainedStop{*latest_stop, options_.explain(*latest_stop)})};
    } else {
        journal.emplace(target_, options_.explain);
    }
    return judged(here(Reason::arrived));
}

Move RunControl::run() {
    Goal none;
    return run_until(none);
}

Move RunControl::run_loader() {
    Move move = journal ? here(Reason::arrived) : load();
    if (move.reason != Reason::arrived || !move.state.loading.in_progress) return move;
    Goal goal{.is_end_of_loading = true};
    return run_until(goal);
}

Move RunControl::run_to(const Field& place) {
    Goal goal{{place.address}};
    goal.is_reached_by = [&](const Entry& entry) {
        return place.name.empty() || !entry.after.loading.in_progress;
    };
    return run_until(goal);
}

Move RunControl::finish_call(const Entry& taken) {
    loaded();
    OpenCall call{taken.after.next(), taken.address, {}};
    call.calls.follow(taken, storage());
    return call.calls.is_empty() ? here(Reason::arrived) : finish(std::move(call));
}

/// A call that the subroutine makes in its turn matters only if it lands where the first might end.
Move RunControl::finish(OpenCall call) {
    Goal goal;
    goal.add_places(call.calls.landings());
    goal.is_reached_by = [&](const Entry& entry) {
        call.calls.follow(entry, storage());
        goal.add_places(call.calls.landings());
        return call.calls.is_empty();
    };
    return run_until(goal);
}

Move RunControl::run_until(Goal& goal) {
    if (!journal) {
        if (Move move = load(); move.reason != Reason::arrived) return move;
    }
    for (std::int64_t last_look = work_done(*journal); !is_interrupted(last_look);) {
        follow_program();
        if (auto passed = pass_halt(); passed && passed->reason != Reason::arrived) return *passed;
        if (is_at_limit()) return reach_limit();
        const bool is_new = journal->ahead() == 0;
        if (is_new) latest_stop.reset();
        const Transition* last =
            journal->run(goal.added_to(breakpoints.lookout()), options_.instruction_limit);
        if (last == nullptr) continue;
        Move move = after_step(last->before, last->entry, is_new);
        if (move.reason != Reason::arrived || (goal.may_be_at(move.state) && goal.is_reached_by(*move.entry)))
            return move;
    }
    return here(Reason::interrupted);
}

Move RunControl::step() {
    if (auto passed = pass_halt()) return *passed;
    if (is_at_limit()) return reach_limit();
    const State before = journal->now();
    const bool is_new = journal->ahead() == 0;
    CycleLog cycles;
    Move move = after_step(before, journal->forward(cycles), is_new);
    move.cycles = std::move(cycles);
    return move;
}

Move RunControl::step_back() {
    if (loaded().behind() == 0) return here(Reason::start_of_record);
    auto watchpoints = breakpoints.touched(journal->previous(), view());
    const Entry& entry = journal->back();
    Move move = here(Reason::arrived);
    move.entry = entry;
    move.before = move.state;
    move.watchpoints = std::move(watchpoints);
    return judged(std::move(move));
}

Move RunControl::run_back() {
    Lookout lookout = breakpoints.lookout();
    add_case(lookout.stops_after, ends_first_loading);
    const std::int64_t start = loaded().position();
    for (std::int64_t last_look = work_done(*journal); !is_interrupted(last_look);) {
        if (journal->behind() == 0) return here(Reason::start_of_record);
        const Search search = journal->search_before(journal->position(), lookout);
        journal->seek(search.position + (search.is_found ? 1 : 0));
        if (!search.is_found) continue;
        if (journal->position() < start && is_at_start_of_program()) return here(Reason::start_of_program);
        if (Move move = step_back(); move.reason != Reason::arrived) return move;
    }
    return here(Reason::interrupted);
}

Move RunControl::seek(std::int64_t step) {
    loaded().seek(step);
    return here(Reason::arrived);
}

/// Asks only if the machine has moved some way since the last look.
bool RunControl::is_interrupted(std::int64_t& last_look) const {
    if (std::abs(work_done(*journal) - last_look) < steps_between_looks) return false;
    last_look = work_done(*journal);
    return options_.is_interrupted();
}

bool RunControl::is_at_limit() {
    return loaded().ahead() == 0 && journal->now().counts.instructions >= options_.instruction_limit;
}

bool RunControl::is_at_start_of_program() {
    return loaded().behind() > 0 && ends_first_loading(journal->previous());
}

Move RunControl::here(Reason reason) {
    follow_program();
    return {reason, journal->now(), journal->position()};
}

Move RunControl::reach_limit() {
    latest_stop = {Cause::instruction_limit,
                   "reached the limit of " + counted(options_.instruction_limit, "instruction"), std::nullopt,
                   journal->now().next()};
    return here(Reason::instruction_limit);
}

Move RunControl::after_step(const State& before, const Entry& entry, bool is_new) {
    if (is_new) latest_stop = entry.stop ? std::optional(entry.stop->stop) : std::nullopt;
    if (is_new && options_.after_halt && latest_stop && latest_stop->cause == Cause::halt)
        unpassed_halt_ = latest_stop;
    Move move = here(Reason::arrived);
    move.entry = entry;
    move.before = before;
    move.watchpoints = breakpoints.touched(entry, view());
    move.stop = entry.stop;
    return judged(std::move(move));
}

/// Finds the breakpoints where the machine stands, and settles the reason. An alteration reaches none.
Move RunControl::judged(Move move) {
    const bool is_by_hand = move.entry && move.entry->author == Entry::Author::user;
    if (!move.stop && !is_by_hand) move.breakpoints = breakpoints.reached(move.state, view());
    if (!move.breakpoints.empty()) move.reason = Reason::breakpoint;
    if (!move.watchpoints.empty()) move.reason = Reason::watchpoint;
    if (move.stop) move.reason = Reason::machine_stopped;
    return move;
}

}  // namespace ispra::simulator::debugger
