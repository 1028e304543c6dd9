#include "simulator/debugger/history/replica.hpp"

#include <stdexcept>

namespace ispra::simulator::debugger {
namespace {

constexpr std::int64_t closest_spacing = 8;
constexpr std::size_t most_nearby = 64;
constexpr Cycles unlimited_time = Cycles::max() / 2;

}  // namespace

Replica::Replica(std::unique_ptr<Core> spare, const Recording& recording)
    : Runner(*spare), spare_(std::move(spare)), recording_(recording) {
    core_.connect(this);
}

void Replica::seek(std::int64_t position) {
    nearby_.erase(nearby_.upper_bound(position), nearby_.end());
    if (position == position_) return;
    const auto& [start, snapshot] = snapshot_before(position);
    if (position_ < start || position_ > position) {
        copy_into(core_, snapshot.storage);
        set_state(snapshot.state);
        position_ = start;
        place_ = snapshot.place;
    }
    while (position - position_ > closest_spacing) {
        run_to(position_ + (position - position_) / 2);
        if (nearby_.size() == most_nearby) nearby_.erase(nearby_.begin());
        nearby_.try_emplace(position_,
                            Snapshot{.state = state(), .place = place_, .storage = StorageCopy(storage())});
    }
    run_to(position);
}

/// The latest that is not after that position.
const Snapshots::value_type& Replica::snapshot_before(std::int64_t position) const {
    const auto& lasting = *std::prev(recording_.snapshots().upper_bound(position));
    const auto after = nearby_.upper_bound(position);
    return after != nearby_.begin() && std::prev(after)->first > lasting.first ? *std::prev(after) : lasting;
}

void Replica::run_to(std::int64_t end) {
    const Lookout for_nothing;
    while (position_ < end) run_towards(end, for_nothing);
}

Stretch Replica::run_towards(std::int64_t end, const Lookout& lookout) {
    if (const KeptStep* kept = recording_.kept(position_)) {
        const Entry& entry = redo_kept(*kept);
        return {1, lookout.stops_after(entry, view()), lookout.stops_at(entry.after, view())};
    }
    set_switches();
    Stretch stretch =
        run(std::min(end, recording_.next_landmark(position_)) - position_, unlimited_time, lookout);
    if (stretch.stop) throw std::logic_error("the debugger's replay has strayed from the run");
    position_ += stretch.steps;
    return stretch;
}

Entry Replica::repeat() {
    if (const KeptStep* kept = recording_.kept(position_)) return redo_kept(*kept);
    set_switches();
    std::optional<Stop> stop;
    Entry entry = step(stop);
    ++position_;
    return entry;
}

CycleLog Replica::rehearse() {
    set_switches();
    position_ = nowhere;
    std::optional<Stop> stop;
    step(stop);
    return cycles();
}

void Replica::set_switches() {
    if (Switches* switches = core_.switches()) *switches = recording_.switches(position_);
}

const Entry& Replica::redo_kept(const KeptStep& kept) {
    redo(core_, kept.entry);
    set_state(kept.entry.after);
    place_ = kept.place;
    ++position_;
    return kept.entry;
}

Search Replica::search_before(std::int64_t end, const Lookout& lookout) {
    if (snapshot_before(end).first != end) seek(end - 1);  // which leaves snapshots close by
    Search search{snapshot_before(end - 1).first};
    seek(search.position);
    search.is_found = lookout.stops_at(state(), view());
    while (position_ < end) {
        const Stretch stretch = run_towards(end, lookout);
        if (stretch.stops_after) search = {position_ - 1, true};
        if (stretch.stops_at && position_ < end) search = {position_, true};
    }
    return search;
}

void Replica::perform(const std::function<void()>& /*work*/) {
    if (position_ == nowhere) return;
    core_.read(state_);
    recording_.devices.repeat(place_, core_, state_);
    core_.restore(state_);
}

bool Replica::answer(const std::function<bool()>& /*test*/) {
    return position_ != nowhere && recording_.devices.answer(place_);
}

}  // namespace ispra::simulator::debugger
