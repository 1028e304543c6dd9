#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "common/machine/machine_type.hpp"
#include "common/machine/operations.hpp"

namespace ispra::ibm1410 {
struct Mnemonic;
}

namespace ispra::assembler {

/// The operations that are not instructions.
enum class Directive : std::uint8_t {
    // Declaratives.
    dcw,
    dc,
    dsa,
    ds,
    da,
    equ,
    // Control operations.
    job,
    ctl,
    org,
    ltorg,
    ex,
    xfr,
    end,
    sfx,
    // Those that only the 1410 has.
    run,
    load,
    eject,
    reseq,
    pst,
    nopwm,
    // Those that cannot do without an operand.
    ent,
    lc,
    chain,
    call,
    incld,
};

std::optional<Directive> find_directive(std::string_view name, MachineType machine);

constexpr bool is_declarative(Directive directive) { return directive <= Directive::equ; }

/// A 1401 mnemonic by its full name, or by one of the short forms that IBM's Autocoder takes.
const Mnemonic* find_instruction(std::string_view name);

/// Likewise for the 1410, where some names may have channel 1 or leave it out.
const ibm1410::Mnemonic* find_instruction_1410(std::string_view name);

inline bool is_instruction(std::string_view name, MachineType machine) {
    return machine == MachineType::ibm1401 ? find_instruction(name) != nullptr
                                           : find_instruction_1410(name) != nullptr;
}

inline bool is_operation(std::string_view name, MachineType machine) {
    return is_instruction(name, machine) || find_directive(name, machine).has_value();
}

/// How many operands would come before a d-character. Empty if the name is no mnemonic.
std::optional<int> d_place(std::string_view name, MachineType machine);

/// Likewise for machine code.
int d_place_of_code(char op_glyph, MachineType machine);

/// Whether the first operand of this mnemonic is a whole x-control field of the 1410.
bool takes_x_control(std::string_view name);

/// 1 to 15 for the 1410's X1 to X15.
std::optional<int> index_register_named(std::string_view name);

/// The operation that a mistyped one was probably meant to be. On a 1410, a mnemonic of the 1401 gives the
/// one that does the same, if there is one.
std::optional<std::string> nearest_operation(std::string_view typed, MachineType machine);

}  // namespace ispra::assembler
