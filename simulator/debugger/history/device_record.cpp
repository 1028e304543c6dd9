#include "simulator/debugger/history/device_record.hpp"

#include <algorithm>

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

Microseconds impose(const DeviceRecord::Effects& effects, Processor& cpu) {
    const auto [i, a, b, a_register, comparison, overflow, cycles, device_time] = effects;
    cpu.registers = {Address(static_cast<int>(i)), Address(static_cast<int>(a)), Address(static_cast<int>(b)),
                     Cell::from_bits(static_cast<std::uint8_t>(a_register))};
    cpu.indicators = {static_cast<Comparison>(comparison), overflow != 0};
    cpu.counts.cycles = Cycles(cycles);
    return Microseconds(device_time);
}

}  // namespace

DeviceRecord::Effects DeviceRecord::effects_on(const Processor& cpu, Microseconds device_time) {
    return {cpu.registers.i.value(),
            cpu.registers.a.value(),
            cpu.registers.b.value(),
            cpu.registers.a_register.bits(),
            static_cast<int>(cpu.indicators.comparison),
            cpu.indicators.overflow ? 1 : 0,
            cpu.counts.cycles.count(),
            device_time.count()};
}

/// Positions at either end that stay as they are need no record.
void DeviceRecord::add_deposit(const Storage& storage, Address first, std::span<const Cell> cells) {
    const Cell* old = storage.at(first);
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

void DeviceRecord::add_effects(const Effects& before, const Effects& after) {
    add_number(0);  // in place of the length of another deposit
    for (std::size_t effect = 0; effect < before.size(); ++effect) add_number(after[effect] - before[effect]);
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

Microseconds DeviceRecord::repeat(Place& place, Processor& cpu) const {
    const auto start = bytes_.begin() + static_cast<std::ptrdiff_t>(place.bytes - begin_.bytes);
    auto next = start;
    while (const std::int64_t length = read_number(next)) {
        const Address first(static_cast<int>(read_number(next)));
        cpu.deposit(first, Cells(next, next + length));
        next += length;
    }
    Effects effects = effects_on(cpu, {});
    for (std::int64_t& effect : effects) effect += read_number(next);
    place.bytes += next - start;
    return impose(effects, cpu);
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
