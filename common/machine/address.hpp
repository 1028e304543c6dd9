#pragma once

#include <array>
#include <compare>
#include <optional>

#include <fmt/format.h>

#include "common/characters/character.hpp"

namespace ispra {

/// The number of positions that three characters can name.
inline constexpr int address_space = 16000;

/// The storage sizes IBM built, in the order of the CTL card's codes 1-6.
inline constexpr std::array<int, 6> storage_sizes = {1400, 2000, 4000, 8000, 12000, 16000};

/// A position in storage. Plain arithmetic can leave the address space; `wrapped` brings it back.
class Address {
public:
    constexpr Address() = default;
    constexpr explicit Address(int position) : position_(position) {}

    constexpr int value() const { return position_; }
    constexpr Address wrapped() const {
        return Address((position_ % address_space + address_space) % address_space);
    }

    constexpr Address operator+(int distance) const { return Address(position_ + distance); }
    constexpr Address operator-(int distance) const { return Address(position_ - distance); }
    constexpr int operator-(Address other) const { return position_ - other.position_; }
    constexpr Address& operator+=(int distance) { return *this = *this + distance; }
    constexpr Address& operator-=(int distance) { return *this = *this - distance; }
    constexpr Address& operator++() { return *this += 1; }
    constexpr Address& operator--() { return *this -= 1; }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied `<=> 0` for a pointer
    constexpr auto operator<=>(const Address&) const = default;

private:
    int position_ = 0;
};

/// An index tag. The values are the zone bits on the tens digit.
enum class Index : std::uint8_t { none, x1, x2, x3 };

/// The units position of an index register: 89, 94 or 99.
constexpr Address index_register(Index index) { return Address(84 + 5 * static_cast<int>(index)); }

/// An address as an instruction holds it.
struct TaggedAddress {
    Address address;
    Index index = Index::none;
    constexpr bool operator==(const TaggedAddress&) const = default;
};

/// Hundreds, tens and units.
using AddressField = std::array<Character, 3>;

/// The address must lie within the address space.
constexpr AddressField encode_address(Address address, Index index = Index::none) {
    const int position = address.value();
    const int thousands = position / 1000;
    return {with_zone(digit(position / 100 % 10), static_cast<Zone>(thousands % 4)),
            with_zone(digit(position / 10 % 10), static_cast<Zone>(index)),
            with_zone(digit(position % 10), static_cast<Zone>(thousands / 4))};
}

/// The position that the digits and the zones over the hundreds and units name. A blank counts as zero.
constexpr int position_named(AddressField field) {
    const auto [hundreds, tens, units] = field;
    const int thousands = static_cast<int>(zone(hundreds)) + 4 * static_cast<int>(zone(units));
    return 1000 * thousands + 100 * digit_value(hundreds) + 10 * digit_value(tens) + digit_value(units);
}

/// Empty if a character's numeric bits are not a digit.
constexpr std::optional<TaggedAddress> decode_address(AddressField field) {
    const auto [hundreds, tens, units] = field;
    if (!has_digit(hundreds) || !has_digit(tens) || !has_digit(units)) return std::nullopt;
    return TaggedAddress{Address(position_named(field)), static_cast<Index>(zone(tens))};
}

/// `%` starts the name of a device, and `@` does when the transfer is overlapped.
constexpr bool names_device(Character first) { return first == '%'_bcd || first == '@'_bcd; }

}  // namespace ispra

/// Addresses print as decimal numbers.
template <>
struct fmt::formatter<ispra::Address> : fmt::formatter<int> {
    template <typename Context>
    auto format(ispra::Address address, Context& context) const {
        return fmt::formatter<int>::format(address.value(), context);
    }
};
