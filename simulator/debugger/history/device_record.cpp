#include "simulator/debugger/history/device_record.hpp"

#include <algorithm>
#include <bit>

namespace ispra::simulator::debugger {
namespace {

// A number is written seven bits to a byte, lowest first, with its sign in the lowest bit of all.
constexpr unsigned bits_in_byte = 7;
constexpr unsigned more_follow = 1U << bits_in_byte;

std::int64_t read_number(std::deque<Cell>::const_iterator& next) {
    std::uint64_t bits = 0;
    for (unsigned shift = 0, byte = more_follow; byte >= more_follow; shift += bits_in_byte) {
        byte = (next++)->bits();
        bits |= std::uint64_t{byte % more_follow} << shift;
    }
    const auto size = static_cast<std::int64_t>(bits / 2);
    return bits % 2 == 0 ? size : -size;
}

/// What an input-output instruction may alter apart from storage, as numbers that can be subtracted. The
/// ones that change most often come first.
constexpr std::size_t common_effects = 10;
using Effects = std::array<std::int64_t, common_effects + std::tuple_size_v<decltype(State::own)>>;

Effects effects_in(const State& state) {
    Effects effects = {state.device_time.count(),
                       state.counts.cycles.count(),
                       state.registers.i.value(),
                       state.registers.a.value(),
                       state.registers.b.value(),
                       state.registers.a_register.bits(),
                       static_cast<int>(state.indicators.comparison),
                       state.indicators.overflow ? 1 : 0,
                       state.e.value(),
                       state.f.value()};
    std::ranges::copy(state.own, effects.begin() + common_effects);
    return effects;
}

void impose(const Effects& effects, State& state) {
    auto next = effects.begin();
    state.device_time = Microseconds(*next++);
    state.counts.cycles = Cycles(*next++);
    state.registers.i = Address(static_cast<int>(*next++));
    state.registers.a = Address(static_cast<int>(*next++));
    state.registers.b = Address(static_cast<int>(*next++));
    state.registers.a_register = Cell::from_bits(static_cast<std::uint8_t>(*next++));
    state.indicators.comparison = static_cast<Comparison>(*next++);
    state.indicators.overflow = *next++ != 0;
    state.e = Address(static_cast<int>(*next++));
    state.f = Address(static_cast<int>(*next++));
    std::copy(next, effects.end(), state.own.begin());
}

}  // namespace

/// Positions at either end that stay as they are need no record.
void DeviceRecord::add_deposit(StorageView storage, Address first, std::span<const Cell> cells) {
    const Cell* old = storage.from(first).data();
    std::size_t end = cells.size();
    while (end > 0 && cells[end - 1] == old[end - 1]) --end;
    if (end == 0) return;
    int start = 0;
    while (cells[start] == old[start]) ++start;
    cells = cells.first(end).subspan(start);

    add_number(std::ssize(cells));
    add_number(first.value() + start);
    bytes_.insert(bytes_.end(), cells.begin(), cells.end());
    end_.bytes += cells.size();
}

/// A number with a bit for each effect that changed, and then by how much each did.
void DeviceRecord::add_effects(const State& before, const State& after) {
    const Effects from = effects_in(before);
    const Effects to = effects_in(after);
    std::uint32_t changed = 0;
    for (std::size_t effect = 0; effect < from.size(); ++effect) {
        if (from[effect] != to[effect]) changed |= 1U << effect;
    }
    add_number(0);  // in place of the length of another deposit
    add_number(changed);
    for (; changed != 0; changed &= changed - 1) {
        const int effect = std::countr_zero(changed);
        add_number(to[effect] - from[effect]);
    }
}

void DeviceRecord::add_number(std::int64_t number) {
    auto bits = static_cast<std::uint64_t>(number < 0 ? 1 - 2 * number : 2 * number);
    for (; bits >= more_follow; bits >>= bits_in_byte, ++end_.bytes)
        bytes_.push_back(Cell::from_bits(static_cast<std::uint8_t>(bits | more_follow)));
    bytes_.push_back(Cell::from_bits(static_cast<std::uint8_t>(bits)));
    ++end_.bytes;
}

void DeviceRecord::add_answer(bool answer) {
    if (answer != (end_.flips % 2 == 1)) {
        flips_.push_back(end_.tests);
        ++end_.flips;
    }
    ++end_.tests;
}

void DeviceRecord::repeat(Place& place, Core& core, State& state) const {
    const auto start = bytes_.begin() + static_cast<std::ptrdiff_t>(place.bytes - begin_.bytes);
    auto next = start;
    while (const std::int64_t length = read_number(next)) {
        const Address first(static_cast<int>(read_number(next)));
        core.deposit(first, Cells(next, next + length));
        next += length;
    }
    Effects effects = effects_in(state);
    for (auto changed = static_cast<std::uint32_t>(read_number(next)); changed != 0; changed &= changed - 1)
        effects[std::countr_zero(changed)] += read_number(next);
    place.bytes += next - start;
    impose(effects, state);
}

bool DeviceRecord::answer(Place& place) const {
    if (place.flips < end_.flips && flips_[place.flips - begin_.flips] == place.tests) ++place.flips;
    ++place.tests;
    return place.flips % 2 == 1;
}

void DeviceRecord::forget_from(Place place) {
    const std::size_t held = bytes();
    bytes_.resize(place.bytes - begin_.bytes);
    flips_.resize(place.flips - begin_.flips);
    end_ = place;
    forgotten_ += held - bytes();
}

void DeviceRecord::forget_before(Place place) {
    const std::size_t held = bytes();
    bytes_.erase(bytes_.begin(), bytes_.begin() + static_cast<std::ptrdiff_t>(place.bytes - begin_.bytes));
    flips_.erase(flips_.begin(), flips_.begin() + static_cast<std::ptrdiff_t>(place.flips - begin_.flips));
    begin_ = place;
    forgotten_ += held - bytes();
}

std::size_t DeviceRecord::size_of(std::size_t bytes, std::size_t flips) {
    constexpr std::size_t share_of_overhead = 16;  // a deque allocates a few hundred bytes at a time
    const std::size_t size = bytes + flips * sizeof(std::uint64_t);
    return size + size / share_of_overhead;
}

}  // namespace ispra::simulator::debugger
