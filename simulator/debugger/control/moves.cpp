// How RunControl moves the machine, and why it stops.

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/control/calls.hpp"
#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr std::int64_t steps_between_looks = 512;

bool ends_first_loading(const Entry& entry) {
    return entry.author == Entry::Author::loader && entry.after.loading == Loading{.in_progress = false};
}

}  // namespace

/// Where a run forwards is to end, if nothing stops it sooner.
struct RunControl::Goal {
    std::function<bool(const Entry&)> is_reached_by;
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
        journal.emplace(machine, options_.explain);
    }
    return judged(here(Reason::arrived));
}

Move RunControl::run() {
    return run_until({[](const Entry&) { return false; }});
}

Move RunControl::run_loader() {
    if (journal && !journal->now().loading.in_progress) return here(Reason::arrived);
    return run_until({[](const Entry& entry) { return !entry.after.loading.in_progress; }});
}

Move RunControl::run_to(const Field& place) {
    return run_until({[&](const Entry& entry) {
        return entry.after.next() == place.address &&
               (place.name.empty() || !entry.after.loading.in_progress);
    }});
}

Move RunControl::finish_call(const Entry& taken) {
    loaded();
    Calls calls;
    const auto has_returned = [&](const Entry& entry) {
        calls.follow(entry, cpu.storage);
        return calls.is_empty();
    };
    return has_returned(taken) ? here(Reason::arrived) : run_until({has_returned});
}

Move RunControl::run_until(const Goal& goal) {
    if (!journal) {
        if (Move move = load(); move.reason != Reason::arrived) return move;
    }
    for (std::int64_t steps = 1;; ++steps) {
        if (steps % steps_between_looks == 0 && options_.is_interrupted()) return here(Reason::interrupted);
        if (is_at_limit()) return reach_limit();
        const State before = journal->now();
        const bool is_new = journal->ahead() == 0;
        Move move = after_step(before, journal->forward(), is_new);
        if (move.reason != Reason::arrived || goal.is_reached_by(*move.entry)) return move;
    }
}

Move RunControl::step() {
    if (is_at_limit()) return reach_limit();
    const State before = journal->now();
    const Entry* recorded = journal->upcoming();
    const bool is_new = recorded == nullptr;
    const bool is_by_hand = !is_new && recorded->author == Entry::Author::user;
    CycleLog cycles;
    Move move = after_step(before, is_by_hand ? journal->forward() : journal->forward(cycles), is_new);
    move.cycles = std::move(cycles);
    return move;
}

Move RunControl::step_back() {
    if (loaded().behind() == 0) return here(Reason::start_of_record);
    auto watchpoints = breakpoints.touched(journal->previous(), cpu);
    const Entry& entry = journal->back();
    Move move = here(Reason::arrived);
    move.entry = entry;
    move.before = move.state;
    move.watchpoints = std::move(watchpoints);
    return judged(std::move(move));
}

Move RunControl::run_back() {
    for (std::int64_t steps = 1;; ++steps) {
        if (steps % steps_between_looks == 0 && options_.is_interrupted()) return here(Reason::interrupted);
        if (Move move = step_back(); move.reason != Reason::arrived) return move;
        if (is_at_start_of_program()) return here(Reason::start_of_program);
    }
}

Move RunControl::seek(std::int64_t step) {
    loaded().seek(step);
    return here(Reason::arrived);
}

std::optional<Write> RunControl::last_write(Address position) {
    const std::int64_t now = loaded().position();
    std::optional<Write> write;
    while (!write && journal->behind() > 0) {
        const Entry& entry = journal->back();
        if (std::ranges::binary_search(entry.changes, position, {}, &Change::address))
            write = {journal->position(), entry};
    }
    journal->seek(now);
    return write;
}

bool RunControl::is_at_limit() {
    return loaded().ahead() == 0 && journal->now().counts.instructions >= options_.instruction_limit;
}

bool RunControl::is_at_start_of_program() {
    return loaded().behind() > 0 && ends_first_loading(journal->previous());
}

Move RunControl::here(Reason reason) const { return {reason, journal->now(), journal->position()}; }

Move RunControl::reach_limit() {
    latest_stop = {Cause::instruction_limit,
                   "reached the limit of " + counted(options_.instruction_limit, "instruction"), std::nullopt,
                   journal->now().next()};
    return here(Reason::instruction_limit);
}

Move RunControl::after_step(const State& before, const Entry& entry, bool is_new) {
    if (is_new) latest_stop = entry.stop ? std::optional(entry.stop->stop) : std::nullopt;
    Move move = here(Reason::arrived);
    move.entry = entry;
    move.before = before;
    move.watchpoints = breakpoints.touched(entry, cpu);
    move.stop = entry.stop;
    return judged(std::move(move));
}

/// Finds the breakpoints where the machine stands, and settles the reason. An alteration reaches none.
Move RunControl::judged(Move move) {
    const bool is_by_hand = move.entry && move.entry->author == Entry::Author::user;
    if (!move.stop && !is_by_hand) move.breakpoints = breakpoints.reached(move.state, cpu);
    if (!move.breakpoints.empty()) move.reason = Reason::breakpoint;
    if (!move.watchpoints.empty()) move.reason = Reason::watchpoint;
    if (move.stop) move.reason = Reason::machine_stopped;
    return move;
}

}  // namespace ispra::simulator::debugger
