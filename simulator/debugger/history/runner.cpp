#include "simulator/debugger/history/runner.hpp"

#include <algorithm>
#include <cstring>

namespace ispra::simulator::debugger {
namespace {

/// Beginning a quick run costs about as much as this many single steps.
constexpr std::int64_t fewest_for_speed = 16;

/// How many go singly when a quick run has met a trap sooner than that.
constexpr std::int64_t steps_among_traps = 256;

/// How many go singly, at most, before the caller can look for an interrupt.
constexpr std::int64_t most_single_steps = 4096;

Entry::Author author_during(const Loading& loading) {
    return loading.in_progress ? Entry::Author::loader : Entry::Author::program;
}

void add_rewrites(Changes& changes, StorageView storage, Positions written,
                  std::span<const Positions> watched) {
    for (const Positions positions : watched) {
        if (!positions.meets(written)) continue;
        const Address at = std::max(positions.first, written.first);
        const auto place = std::ranges::lower_bound(changes, at, {}, &Change::address);
        changes.insert(place, change_at(at, storage[at], storage[at]));
    }
}

}  // namespace

void Runner::set_state(const State& state) { core_.restore(state_ = state); }

Entry Runner::entry_since(const State& before) const {
    Entry entry{.author = author_during(before.loading), .address = before.next(), .after = state_};
    entry.after.loading = before.loading;
    core_.read(entry.after);
    core_.describe_step(entry);
    return entry;
}

Entry Runner::step(std::optional<Stop>& stop) {
    const State before = state_;
    Changes changes;
    is_running_fast_ = false;
    stop = core_.step(changes, cycles_);
    Entry entry = entry_since(before);
    entry.changes = std::move(changes);
    state_ = entry.after;
    return entry;
}

Stretch Runner::run(std::int64_t steps, Cycles time, const Lookout& lookout) {
    const bool is_fast =
        steps >= fewest_for_speed && core_.set_traps(lookout.instructions, lookout.positions);
    if (!is_fast) steps = std::min(steps, most_single_steps);
    watch(lookout.positions);
    const Cycles end = state_.counts.cycles + time;
    Stretch stretch;
    std::int64_t singly_until = 0;
    is_ending_ = false;
    while (stretch.steps < steps && state_.counts.cycles < end && !is_ending_ && !stretch.stop &&
           !stretch.is_noticed()) {
        // A quick run would press START even where a trap then kept it from taking a step.
        const bool must_see = state_.loading.in_progress || state_.registers.branch_on_start;
        if (!is_fast || must_see || stretch.steps < singly_until) {
            run_one(stretch, lookout);
            continue;
        }
        const std::int64_t start = stretch.steps;
        run_fast(stretch, steps - start, end - state_.counts.cycles, lookout);
        const bool was_brief = start > 1 && stretch.steps - start < fewest_for_speed;
        singly_until = stretch.steps + (was_brief ? steps_among_traps : 1);
    }
    return stretch;
}

void Runner::run_fast(Stretch& stretch, std::int64_t steps, Cycles time, const Lookout& lookout) {
    is_running_fast_ = true;
    QuickRun taken = core_.run(steps, time);
    core_.read(state_);
    stretch.steps += taken.steps;
    stretch.stop = std::move(taken.stop);
    if (stretch.stop || taken.steps == 0) return;

    storage_.architecture().arrive_at(state_.next(), state_.loading);
    Entry entry{.after = state_};
    find_watched_changes(entry.changes);
    if (lookout.sees_rewrites && taken.wrote_watched)
        add_rewrites(entry.changes, storage_, {Address(0), storage_.top()}, watched_);
    if (!entry.changes.empty()) stretch.stops_after = lookout.stops_after(entry, view());
    stretch.stops_at = lookout.stops_at(state_, view());
}

void Runner::run_one(Stretch& stretch, const Lookout& lookout) {
    is_running_fast_ = false;
    if (lookout.sees_rewrites) core_.take_written();
    const Entry::Author author = author_during(state_.loading);
    stretch.stop = core_.step();
    core_.read(state_);
    if (stretch.stop) return;

    Entry entry{.author = author, .after = state_};
    core_.describe_step(entry);
    state_.loading = entry.after.loading;
    find_watched_changes(entry.changes);
    if (lookout.sees_rewrites && entry.author == Entry::Author::program)
        add_rewrites(entry.changes, storage_, core_.take_written(), watched_);
    ++stretch.steps;
    stretch.stops_after = lookout.stops_after(entry, view());
    stretch.stops_at = lookout.stops_at(state_, view());
}

void Runner::watch(const std::vector<Positions>& watched) {
    watched_ = watched;
    if (!watched_.empty()) seen_.resize(storage_.size());
    for (const auto [first, last] : watched_)
        std::ranges::copy(storage_.from(first).first(last - first + 1), &seen_[first.value()]);
}

void Runner::find_watched_changes(Changes& changes) {
    for (const auto [first, last] : watched_) {
        if (std::memcmp(&seen_[first.value()], storage_.from(first).data(), last - first + 1) == 0) continue;
        for (Address at = first; at <= last; ++at) {
            const Cell before = std::exchange(seen_[at.value()], storage_[at]);
            if (before != storage_[at]) changes.push_back(change_at(at, before, storage_[at]));
        }
    }
    if (changes.size() > 1) std::ranges::sort(changes, {}, &Change::position);
}

void Runner::end_run() {
    is_ending_ = true;
    if (is_running_fast_) core_.end_run();
}

void Runner::before_deposit(Address first, std::span<const Cell> cells) {
    if (!is_running_fast_) return;
    const Address last = first + (static_cast<int>(cells.size()) - 1);
    for (const Positions watched : watched_) {
        for (Address at = std::max(first, watched.first); at <= std::min(last, watched.last); ++at) {
            if (storage_[at] != cells[at - first]) return core_.end_run();
        }
    }
}

}  // namespace ispra::simulator::debugger
