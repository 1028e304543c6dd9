#pragma once

// Decimal arithmetic on many cells at once.

#include "simulator/fast/fields/lanes.hpp"

namespace ispra::simulator::fast {

__extension__ using DoubleWord = unsigned __int128;

/// `digit_value` of each cell.
inline Lanes digit_values(Lanes cells) {
    const Lanes bits = cells & 017;
    return (bits - ((bits > 10) & 8)) & (bits != 10);
}

/// `digit` of each value.
inline Lanes digit_codes(Lanes values) { return values | ((values == 0) & 10); }

#if defined(__wasm_simd128__)

/// WebAssembly cannot swap the bytes of a word, but it can shuffle lanes.
inline Lanes reversed(Lanes lanes) {
    return __builtin_shufflevector(lanes, lanes, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
}

inline DoubleWord as_number(Lanes lanes) { return std::bit_cast<DoubleWord>(reversed(lanes)); }
inline Lanes as_lanes(DoubleWord number) { return reversed(std::bit_cast<Lanes>(number)); }

#else

/// The lanes as one binary number, so that carries run from lane to lane.
inline DoubleWord as_number(Lanes lanes) {
    return DoubleWord{reversed(halves_of(lanes)[0])} << 64U | reversed(halves_of(lanes)[1]);
}

inline Lanes as_lanes(DoubleWord number) {
    return join_lanes(reversed(static_cast<Word>(number >> 64U)), reversed(static_cast<Word>(number)));
}

#endif

/// With ten taken off each, the sums of two digits carry out of their bytes exactly when they pass 9. Those
/// that do not are left negative, as are the digits that borrow in a subtraction.
inline Lanes raw_sum(Lanes augend, Lanes addend, bool carry) {
    return as_lanes(as_number(augend - 10) + as_number(addend) + (carry ? 1 : 0));
}

inline Lanes settled_digits(Lanes raw) { return digit_codes(raw + ((raw < 0) & 10)); }

/// Whether there was a carry out of a field of `length`.
inline bool carried(Lanes raw, int length) { return (lane_set(raw) >> (lane_count - length) & 1U) == 0; }

/// Eight digit values, high-order first, as a number.
inline std::uint32_t number_of(std::uint64_t values) {
    const std::uint64_t pairs = (values * (10 << 8 | 1)) >> 8U & 0x00FF'00FF'00FF'00FFU;
    const std::uint64_t fours = (pairs * (100 << 16 | 1)) >> 16U & 0x0000'FFFF'0000'FFFFU;
    return static_cast<std::uint32_t>((fours * (10'000ULL << 32U | 1U)) >> 32U);
}

/// The characters of two numbers of eight digits. Each step halves every group of digits at once.
inline Lanes digits_of(std::uint32_t high, std::uint32_t low) {
    using Quarters [[gnu::vector_size(lane_count)]] = std::uint32_t;
    using Eighths [[gnu::vector_size(lane_count)]] = std::uint16_t;
    const auto split = [](std::uint32_t eight) { return eight / 10'000 | Word{eight % 10'000} << 32U; };
    const auto fours = std::bit_cast<Eighths>(join_lanes(split(high), split(low)));
    const Eighths hundreds = fours / 100;
    const Eighths pairs =
        hundreds | std::bit_cast<Eighths>(std::bit_cast<Quarters>(fours - 100 * hundreds) << 16U);
    const Eighths tens = pairs / 10;
    return digit_codes(std::bit_cast<Lanes>(tens | (pairs - 10 * tens) << 8U));
}

inline constexpr std::uint64_t eight_digits = 100'000'000;

inline constexpr auto powers_of_ten = [] {
    std::array<std::uint64_t, lane_count + 1> powers{1};
    for (std::size_t at = 1; at < powers.size(); ++at) powers.at(at) = 10 * powers.at(at - 1);
    return powers;
}();

/// The last `length` of these cells as a number.
inline std::uint64_t number_in(Lanes cells, int length) {
    const LaneHalves values = halves_of(digit_values(cells) & last_lanes(length));
    if (length <= 8) [[likely]]
        return number_of(values[1]);
    return number_of(values[1]) + eight_digits * number_of(values[0]);
}

/// The characters of a number of up to 16 digits.
inline Lanes digits_of(std::uint64_t number) {
    return digits_of(number / eight_digits, number % eight_digits);
}

/// Replaces the characters of a field, and leaves its word marks.
inline void store_characters(Cell* units, int length, Lanes characters) {
    store_lanes(units, select(characters_in(last_lanes(length)), characters, lanes_at(units)));
}

/// The zone bits of a standard sign, in the units position.
inline Lanes sign_lanes(bool minus) { return join_lanes(0, static_cast<Word>(standard_sign(minus)) << 60U); }

}  // namespace ispra::simulator::fast
