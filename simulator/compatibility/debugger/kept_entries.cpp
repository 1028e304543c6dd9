#include "simulator/compatibility/debugger/kept_entries.hpp"

namespace ispra::simulator::debugger {

Entry KeptEntries::Reader::next(const Storage& before) {
    const Kept& kept = *next_++;
    Entry entry = kept.entry;
    entry.changes.reserve(kept.length);
    for (Address at(kept.first); at < Address(kept.first + kept.length); ++at, ++cell_) {
        if (before[at] != *cell_) entry.changes.push_back(change_at(at, before[at], *cell_));
    }
    return entry;
}

void KeptEntries::add(std::size_t place, const Entry& entry, const Storage& after) {
    Kept& kept = kept_.emplace_back(Kept{entry, static_cast<std::uint32_t>(place)});
    kept.entry.changes = Changes();
    if (!entry.changes.empty()) {
        kept.first = static_cast<std::int16_t>(entry.changes.front().position);
        kept.length = static_cast<std::int16_t>(entry.changes.back().position - kept.first + 1);
        const auto stretch = after.from(Address(kept.first)).first(kept.length);
        cells_.insert(cells_.end(), stretch.begin(), stretch.end());
    }
    bytes_ += size_of(kept);
}

void KeptEntries::forget_from(std::size_t place) {
    for (; !kept_.empty() && kept_.back().place >= place; kept_.pop_back()) {
        cells_.resize(cells_.size() - kept_.back().length);
        bytes_ -= size_of(kept_.back());
    }
}

std::size_t KeptEntries::size_of(const Kept& kept) {
    constexpr std::size_t share_of_overhead = 16;  // a deque allocates a few hundred bytes at a time
    const std::size_t size = sizeof(Kept) + kept.length + (sizeof(Kept) + kept.length) / share_of_overhead;
    const auto& stop = kept.entry.stop;
    return stop ? size + sizeof(ExplainedStop) + stop->explanation.capacity() : size;
}

}  // namespace ispra::simulator::debugger
