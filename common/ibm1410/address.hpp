#pragma once

#include <array>
#include <optional>
#include <string>

#include "common/machine/address.hpp"

/// The IBM 1410. Its positions are Addresses, as the 1401's are, but `Address::wrapped` is not for them.
namespace ispra::ibm1410 {

/// The number of positions that five digits can name.
inline constexpr int address_space = 100'000;

/// The storage sizes IBM built, in the order of the CTL card's codes 1-5.
inline constexpr std::array<int, 5> storage_sizes = {10'000, 20'000, 40'000, 60'000, 80'000};
inline constexpr int largest_storage = storage_sizes.back();

inline constexpr int address_length = 5;
inline constexpr int index_register_count = 15;

/// Where a priority interrupt leads.
inline constexpr Address priority_routine{101};

/// The address that is left when only five digits are kept.
constexpr Address five_digits(Address address) {
    return Address((address.value() % address_space + address_space) % address_space);
}

/// The units position of index register 1 to 15: 00029 to 00099.
constexpr Address index_units(int index) { return Address(24 + address_length * index); }

/// An address as an instruction holds it.
struct IndexedAddress {
    Address address;
    int index = 0;  ///< 1 to 15, or 0 for none
    constexpr bool operator==(const IndexedAddress&) const = default;
};

/// High order first.
using AddressField = std::array<Character, address_length>;

/// The zones over the hundreds and the tens name the index register. The address must have five digits at
/// most.
constexpr AddressField address_field(Address address, int index = 0) {
    const int position = address.value();
    return {digit(position / 10'000), digit(position / 1000 % 10),
            with_zone(digit(position / 100 % 10), static_cast<Zone>(index / 4)),
            with_zone(digit(position / 10 % 10), static_cast<Zone>(index % 4)), digit(position % 10)};
}

/// Empty if a character is no digit, or if any but the hundreds and the tens has a zone.
constexpr std::optional<IndexedAddress> read_address(const AddressField& field) {
    int position = 0;
    for (const Character each : field) {
        if (!has_digit(each)) return std::nullopt;
        position = 10 * position + digit_value(each);
    }
    if (zone(field[0]) != Zone::none || zone(field[1]) != Zone::none || zone(field[4]) != Zone::none)
        return std::nullopt;
    return IndexedAddress{Address(position),
                          4 * static_cast<int>(zone(field[2])) + static_cast<int>(zone(field[3]))};
}

/// As the console types it: "00500".
inline std::string address_text(Address address) {
    return fmt::format("{:05}", five_digits(address).value());
}

}  // namespace ispra::ibm1410
