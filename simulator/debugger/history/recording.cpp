#include "simulator/debugger/history/recording.hpp"

#include <algorithm>

namespace ispra::simulator::debugger {
namespace {

constexpr std::size_t most_snapshots = 1024;
constexpr std::size_t most_bytes_in_snapshots = 17'000'000;
constexpr std::size_t node_overhead = 48;  // of a map and of the heap

/// An instruction on long fields takes longer to repeat, so it counts as one step for each so many cycles.
constexpr Cycles cycles_like_a_step{64};

/// At the limit of memory the oldest stretch is dropped, so no stretch may hold more than this part of it.
constexpr std::size_t stretches_in_limit = 32;

std::size_t size_of(const KeptStep& kept) {
    const Entry& entry = kept.entry;
    const std::size_t size = sizeof kept + node_overhead + entry.changes.size() * sizeof(Change);
    if (!entry.stop) return size;
    return size + sizeof(ExplainedStop) + node_overhead + entry.stop->explanation.capacity() +
           entry.stop->stop.detail.capacity();
}

/// Only the sense switches matter to a replay.
bool are_alike(const Switches& one, const Switches& other) {
    constexpr std::array letters = {'A'_bcd, 'B'_bcd, 'C'_bcd, 'D'_bcd, 'E'_bcd, 'F'_bcd, 'G'_bcd};
    return std::ranges::all_of(letters,
                               [&](Character letter) { return one.sense(letter) == other.sense(letter); });
}

template <typename Map>
std::int64_t key_after(const Map& map, std::int64_t step) {
    const auto found = map.upper_bound(step);
    return found == map.end() ? Machine::no_limit : found->first;
}

}  // namespace

Recording::Recording(JournalLimits limits, int storage_size)
    : limits_(limits),
      snapshot_bytes_(sizeof(Snapshot) + node_overhead + storage_size),
      spacing_(std::max<std::int64_t>(static_cast<std::int64_t>(limits.chapter_entries), 1)) {}

const KeptStep* Recording::kept(std::int64_t step) const {
    const auto found = kept_.find(step);
    return found == kept_.end() ? nullptr : &found->second;
}

std::int64_t Recording::next_landmark(std::int64_t step) const {
    return std::min({key_after(kept_, step), key_after(switches_, step), key_after(snapshots_, step)});
}

std::int64_t Recording::prepare_for(std::int64_t step, const State& state, Core& core) {
    const Switches switches = core.switches() != nullptr ? *core.switches() : Switches();
    if (switches_.empty() || !are_alike(switches_.rbegin()->second, switches)) switches_[step] = switches;

    const std::uint64_t input = devices.bytes_ever() + kept_bytes_ever_;
    if (snapshots_.empty() || is_far_from(*snapshots_.rbegin(), step, state, input)) {
        snapshots_.try_emplace(step, Snapshot{state, devices.end(), input, StorageCopy(core.storage())});
        const std::size_t room = std::min(most_bytes_in_snapshots, limits_.bytes / 4);
        if (snapshots_.size() > std::min(most_snapshots, room / snapshot_bytes_)) thin();
        while (snapshots_.size() > 1 &&
               (bytes() > limits_.bytes || step - std::next(snapshots_.begin())->first >= limits_.entries))
            drop_oldest();
    }
    return snapshots_.rbegin()->first + spacing_ - step;
}

bool Recording::is_far_from(const Snapshots::value_type& earlier, std::int64_t step, const State& state,
                            std::uint64_t input) const {
    const Snapshot& snapshot = earlier.second;
    return step - earlier.first >= spacing_ ||
           (state.counts.cycles - snapshot.state.counts.cycles) / cycles_like_a_step >= spacing_ ||
           input - snapshot.input > limits_.bytes / stretches_in_limit;
}

/// Doubles the spacing if that lets any go. The first and the newest always stay.
void Recording::thin() {
    const std::size_t held = snapshots_.size();
    spacing_ *= 2;
    for (auto next = std::next(snapshots_.begin()); next != snapshots_.end();) {
        const auto& [step, snapshot] = *next;
        const bool stays = std::next(next) == snapshots_.end() ||
                           is_far_from(*std::prev(next), step, snapshot.state, snapshot.input);
        next = stays ? std::next(next) : snapshots_.erase(next);
    }
    if (snapshots_.size() == held) spacing_ /= 2;
}

void Recording::drop_oldest() {
    const auto& [step, snapshot] = *snapshots_.erase(snapshots_.begin());
    devices.forget_before(snapshot.place);
    forget(kept_.begin(), kept_.lower_bound(step));
    switches_.erase(switches_.begin(), std::prev(switches_.upper_bound(step)));
}

void Recording::keep(std::int64_t step, const Entry& entry) {
    const std::size_t size = size_of(kept_[step] = {entry, devices.end()});
    kept_bytes_ += size;
    kept_bytes_ever_ += size;
}

void Recording::forget_from(std::int64_t step, DeviceRecord::Place place) {
    snapshots_.erase(snapshots_.upper_bound(step), snapshots_.end());
    switches_.erase(switches_.upper_bound(step), switches_.end());
    forget(kept_.lower_bound(step), kept_.end());
    devices.forget_from(place);
}

void Recording::forget(KeptSteps::iterator first, KeptSteps::iterator end) {
    for (; first != end; first = kept_.erase(first)) kept_bytes_ -= size_of(first->second);
}

std::size_t Recording::bytes() const {
    return snapshots_.size() * snapshot_bytes_ + devices.bytes() + kept_bytes_;
}

}  // namespace ispra::simulator::debugger
