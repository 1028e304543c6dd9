#pragma once

#include <bitset>
#include <string>

#include "common/characters/charset.hpp"
#include "common/machine/address.hpp"

namespace ispra::simulator {

// An address register takes any three characters, and the machine objects only when it comes to use them.
// Characters that are no address are kept as an Address far outside storage.

inline constexpr int garbled_bit = 1 << 18;

constexpr Address garbled(AddressField field) {
    return Address(garbled_bit | code(field[0]) << 12 | code(field[1]) << 6 | code(field[2]));
}

constexpr bool is_garbled(Address address) { return address.value() >= garbled_bit; }

/// What SAR or SBR would store for this register.
constexpr AddressField register_characters(Address address) {
    if (!is_garbled(address)) return encode_address(address.wrapped());
    const auto bits = static_cast<unsigned>(address.value());
    return {character_of(bits >> 12U), character_of(bits >> 6U), character_of(bits)};
}

/// The decimal address, or the characters in brackets if they are none.
inline std::string register_text(Address address, Charset charset = Charset::pierce_a) {
    if (is_garbled(address)) return '[' + to_text(register_characters(address), charset) + ']';
    return std::to_string(address.wrapped().value());
}

struct Registers {
    Address i;  ///< the I-, A- and B-address registers
    Address a;
    Address b;
    /// Takes each character of an instruction in turn, so that it ends with the d-character; then each
    /// character of the A field.
    Cell a_register;
    /// After HALT AND BRANCH: the START key will go to the A address.
    bool branch_on_start = false;

    bool operator==(const Registers&) const = default;
};

/// How the B field stood to the A field at the last COMPARE. Each is a bit, so that a set can be tested.
enum class Comparison : std::uint8_t { none = 0, equal = 1, low = 2, high = 4 };

struct Indicators {
    Comparison comparison = Comparison::none;
    bool overflow = false;

    bool unequal() const { return comparison == Comparison::low || comparison == Comparison::high; }
    bool operator==(const Indicators&) const = default;
};

/// The switches on the console. Sense switches are named by the letters A to G.
class Switches {
public:
    static constexpr bool is_sense_switch(Character letter) { return letter >= 'A'_bcd && letter <= 'G'_bcd; }

    bool sense(Character letter) const { return sense_.test(numeric(letter)); }
    void set_sense(Character letter, bool on) { sense_.set(numeric(letter), on); }

    /// Whether a card that is not valid BCD stops the machine, or only sets the reader's error indicator.
    bool io_check_stop() const { return io_check_stop_; }
    void set_io_check_stop(bool on) { io_check_stop_ = on; }

private:
    std::bitset<8> sense_{0b10};  // A, which lets the program see the last card
    bool io_check_stop_ = false;
};

}  // namespace ispra::simulator
