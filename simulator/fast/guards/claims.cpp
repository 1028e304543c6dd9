#include "simulator/fast/guards/claims.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

namespace ispra::simulator::fast {
namespace {

void add_bits(Cell& cell, Bits bits) { cell = Cell::from_bits(cell.bits() | bits); }

}  // namespace

void Claims::clear() {
    for (Storage* map : {&relied_, &unsteady_, &barrier_}) std::ranges::fill(map->cells(), Cell());
    has_barrier_.fill(false);
    watch(std::exchange(watched_, {}));
}

void Claims::raise_barrier(Address position, Bits bits) {
    add_bits(barrier_[position], bits);
    has_barrier_[position.value() / page] = true;
}

void Claims::rely_on(Address position, Bits bits) {
    add_bits(relied_[position], bits);
    expected_[position] = storage_[position];
    raise_barrier(position, bits);
}

/// The barrier stays up. That costs a little time, and saves counting the reasons for it.
void Claims::release_chunk(Address position) {
    std::fill_n(relied_.at(position - position.value() % chunk), chunk, Cell());
}

void Claims::mark_unsteady(Address position, Bits bits) { add_bits(unsteady_[position], bits); }

Address& Claims::number(Address first) {
    raise_barrier(first, number_starts);
    for (const int place : {0, 1, 2}) raise_barrier(first + place, Cell::character_bits);
    return numbers_[first.value()] = Address(values_at(first)(storage_.at(first)));
}

void Claims::watch(std::vector<Positions> watched) {
    watched_ = std::move(watched);
    for (const Positions positions : watched_) {
        const Address last = std::min(positions.last, storage_.top());
        for (Address at = std::max(positions.first, Address(0)); at <= last; ++at)
            raise_barrier(at, whole_cell);
    }
}

bool Claims::is_watched(Positions positions) const {
    return std::ranges::any_of(watched_, [&](Positions watched) { return watched.meets(positions); });
}

bool Claims::bars_any(Positions positions, Bits bits) const {
    const auto* const pages = has_barrier_.data();
    const auto* const end = pages + positions.last.value() / page + 1;
    for (const auto* next = pages + positions.first.value() / page; next < end; ++next) {
        next = static_cast<const bool*>(std::memchr(next, 1, end - next));
        if (next == nullptr) break;
        const Address page_start(static_cast<int>(next - pages) * page);
        const Address first = std::max(positions.first, page_start);
        for (Address last = std::min(positions.last, page_start + (page - 1)); last >= first;
             last -= lane_count) {
            if (bars({std::max(first, last - (lane_count - 1)), last}, bits)) return true;
        }
    }
    return false;
}

bool Claims::absorb(Positions stored) {
    const int last = std::min(stored.last, storage_.top()).value();
    Lanes changes{};
    for (int first = std::max(stored.first.value() - 2, 0); first <= last;) {
        if (!has_barrier_[static_cast<unsigned>(first) / page]) {
            first = (first | (page - 1)) + 1;
            continue;
        }
        const Address at(first & -lane_count);
        changes |= (load_lanes(storage_.at(at)) ^ load_lanes(expected_.at(at))) & load_lanes(relied_.at(at));
        for (LaneSet starts = lane_set(load_lanes(barrier(at))); starts != 0; starts &= starts - 1) {
            const Address start = at + __builtin_ctz(starts);
            numbers_[start.value()] = Address(values_at(start)(storage_.at(start)));
        }
        first = at.value() + lane_count;
    }
    return lane_set(changes != 0) == 0;
}

}  // namespace ispra::simulator::fast
