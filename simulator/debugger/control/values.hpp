#pragma once

#include <variant>

#include "simulator/debugger/control/fields.hpp"
#include "simulator/debugger/control/number.hpp"

namespace ispra::simulator::debugger {

/// What can be printed, compared or stored.
using Operand = std::variant<Field, AddressRegister, Number, Characters>;

/// A field or a register. A number here is an address.
Operand read_variable(Arguments& arguments, const Names& names);

/// A number, text, a field or a register. An address needs a `*` before it.
Operand read_value(Arguments& arguments, const Names& names, Charset charset);

/// Quoted text, or a field that does not look like a number.
bool is_text(const Operand& operand, const MachineView& machine);

/// An index register or an address register gives the address that it holds.
Number number_in(const Operand& operand, const MachineView& machine);
Characters characters_in(const Operand& operand, const MachineView& machine);

/// Comparisons joined by `&&` and `||`.
class Condition {
public:
    /// The condition that always holds.
    Condition() = default;
    Condition(Arguments& arguments, const Names& names, Charset charset);

    bool holds(const MachineView& machine) const;

    /// As it was typed.
    const std::string& text() const { return text_; }

private:
    struct Relation {
        std::string_view marks;
        bool if_less;
        bool if_equal;
        bool if_greater;
    };

    struct Test {
        Operand left;
        Relation relation;
        Operand right;

        bool holds(const MachineView& machine) const;
    };

    static Relation read_relation(Arguments& arguments);

    std::vector<std::vector<Test>> alternatives_;
    std::string text_;
};

}  // namespace ispra::simulator::debugger
