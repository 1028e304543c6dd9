#pragma once

#include <array>

#include "common/characters/character.hpp"

namespace ispra::simulator {

inline constexpr auto adder_values = [] {
    std::array<std::uint8_t, character_count> values{};
    for (unsigned bits = 0; bits < values.size(); ++bits) values[bits] = digit_value(character_of(bits));
    return values;
}();

/// As `digit_value`, from a table. That spares the host a branch on each digit, which it cannot foresee.
constexpr int adder_value(Character character) { return adder_values[code(character)]; }

/// The digit that each sum from 0 to 19 leaves.
inline constexpr auto sum_digits = [] {
    std::array<Character, 20> digits{};
    for (int sum = 0; Character & each : digits) each = digit(sum++ % 10);
    return digits;
}();

/// The one-digit adder and its carry latch.
class Adder {
public:
    /// A complement add takes the nines complement of the A digit, and starts with a carry.
    explicit constexpr Adder(bool complement = false) : complement_(complement), carry_(complement) {}

    constexpr bool carry() const { return carry_; }

    /// The sum of the numeric bits, with no zone.
    constexpr Character add(Character a, Character b) {
        const int sum =
            (complement_ ? 9 - adder_value(a) : adder_value(a)) + adder_value(b) + (carry_ ? 1 : 0);
        carry_ = sum > 9;
        return sum_digits[sum];
    }

    /// Zones add as two-bit numbers.
    constexpr Zone add(Zone a, Zone b) {
        const int sum = static_cast<int>(a) + static_cast<int>(b) + (carry_ ? 1 : 0);
        carry_ = sum > 3;
        return static_cast<Zone>(sum % 4);
    }

private:
    bool complement_;
    bool carry_;
};

/// A sign in standard form has it, which is how a scan to the right knows the units position.
constexpr bool has_b_bit(Character character) { return zone(character) >= Zone::b; }

}  // namespace ispra::simulator
