#pragma once

// Disks are addressed in plain decimal.

#include <array>
#include <optional>
#include <span>

#include "common/characters/cell.hpp"

namespace ispra::simulator {

/// The last `length` digits of `number`.
template <std::size_t length>
constexpr std::array<Character, length> digits_of(int number) {
    std::array<Character, length> digits{};
    for (auto at = digits.rbegin(); at != digits.rend(); ++at, number /= 10) *at = digit(number % 10);
    return digits;
}

/// Empty unless each position holds a digit. Zones and word marks do not count.
constexpr std::optional<int> number_in(std::span<const Cell> cells) {
    int number = 0;
    for (const Cell cell : cells) {
        if (!has_digit(cell.character())) return std::nullopt;
        number = 10 * number + digit_value(cell.character());
    }
    return number;
}

}  // namespace ispra::simulator
