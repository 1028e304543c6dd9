#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "common/ibm1410/instruction.hpp"

namespace ispra::ibm1410 {

/// How a mnemonic's operands are written. An instruction has a d-character only if its length has room for
/// one.
enum class OperandForm : std::uint8_t {
    addresses,           ///< A,B or A or nothing, as the operation's lengths allow
    addresses_and_d,     ///< I,B,d or I or nothing
    addresses_and_zone,  ///< I,B,zone or I,B or I or nothing; `d` lacks the zone, which is A, B or -, AB or +
    address,             ///< I, or nothing where the operation can be chained
    address_and_d,       ///< I,d
    d_only,              ///< d
    area,                ///< B
    pocket_and_area,     ///< n,B: the digit n is the last character of the x-control field
    unit_and_area,       ///< cu,B: the digits of a channel and of a unit
    unit,                ///< cu
    x_area_and_d,        ///< x,B,d: the x-control field as it is, such as %F1
    x_and_d,             ///< x,d
};

/// A name that Autocoder gives to an operation, perhaps with a d-character and a device built in.
struct Mnemonic {
    std::string name;
    Op op;
    OperandForm form = OperandForm::addresses;
    std::optional<Character> d = std::nullopt;
    XControl x{};  ///< for channel 1 and unit or pocket 0, where the operands give those

    /// The digits that may be written for the pocket of a read or a punch.
    std::string_view pockets() const { return d == 'R'_bcd ? "0129" : "048"; }
};

/// Every mnemonic. Of two with one meaning, the first is the one to show.
std::span<const Mnemonic> mnemonics();

/// Null if `name`, in capitals, is no mnemonic.
const Mnemonic* find_mnemonic(std::string_view name);

}  // namespace ispra::ibm1410
