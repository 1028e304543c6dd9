#pragma once

#include <compare>
#include <span>
#include <string>

#include "common/characters/cell.hpp"

namespace ispra::simulator::debugger {

/// A whole number of any length, since a field can be.
class Number {
public:
    /// `text` is digits, with any sign before them.
    explicit Number(std::string_view text);

    /// As the adder would take the field: a blank is zero, and the zone on the units is the sign.
    explicit Number(std::span<const Cell> field);

    bool is_minus() const { return minus_; }
    const std::string& digits() const { return digits_; }
    std::string text() const { return minus_ ? '-' + digits_ : digits_; }

    std::strong_ordering operator<=>(const Number& other) const;
    bool operator==(const Number&) const = default;

private:
    void normalise();

    std::string digits_;  ///< with no leading zeros
    bool minus_ = false;
};

/// Whether a person would call it a number: digits and blanks, with zones only for sign and overflow.
bool looks_numeric(std::span<const Cell> field);

}  // namespace ispra::simulator::debugger
