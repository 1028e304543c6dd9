#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/machine/operations.hpp"

namespace ispra::assembler {

/// The operations that are not instructions.
enum class Directive : std::uint8_t {
    dcw,
    dc,
    dsa,
    ds,
    da,
    equ,  // declaratives
    job,
    ctl,
    org,
    ltorg,
    ex,
    xfr,
    end,
    sfx,
    ent,
    lc,
    chain,  // control operations
    call,
    incld,  // the library
};

std::optional<Directive> find_directive(std::string_view name);

constexpr bool is_declarative(Directive directive) { return directive <= Directive::equ; }

/// A mnemonic by its full name, or by one of the short forms that IBM's Autocoder takes.
const Mnemonic* find_instruction(std::string_view name);

inline bool is_operation(std::string_view name) {
    return find_instruction(name) != nullptr || find_directive(name).has_value();
}

/// The operation that a mistyped one was probably meant to be.
std::optional<std::string> nearest_operation(std::string_view typed);

}  // namespace ispra::assembler
