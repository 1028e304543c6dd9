#pragma once

#include "common/characters/character.hpp"

namespace ispra::simulator {

/// The one-digit adder and its carry latch.
class Adder {
public:
    /// A complement add takes the nines complement of the A digit, and starts with a carry.
    explicit constexpr Adder(bool complement = false) : complement_(complement), carry_(complement) {}

    constexpr bool carry() const { return carry_; }

    /// The sum of the numeric bits, with no zone.
    constexpr Character add(Character a, Character b) {
        const int sum =
            (complement_ ? 9 - digit_value(a) : digit_value(a)) + digit_value(b) + (carry_ ? 1 : 0);
        carry_ = sum > 9;
        return digit(sum % 10);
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
