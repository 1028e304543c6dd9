#pragma once

#include <optional>
#include <vector>

#include "common/machine/machine_type.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::inspection {

/// The part of storage that one line of a disassembly stands for.
struct Statement {
    enum class Kind : std::uint8_t { instruction, constant, word_mark };

    Kind kind;
    Address first;
    Cells cells;

    Address last() const { return first + (static_cast<int>(cells.size()) - 1); }

    /// The position that a label on the statement names.
    Address named_position() const { return kind == Kind::constant ? last() : first; }
};

/// Cuts what `overlay` loads from position `lowest` up into statements. A field is taken for an
/// instruction if control can reach it, or if it looks too much like one to be anything else.
std::vector<Statement> statements_in(const Overlay& overlay, std::optional<Address> entry, Address lowest,
                                     MachineType machine);

/// The statement that holds `address`, among those that `statements_in` gave; null if there is none.
const Statement* statement_at(const std::vector<Statement>& statements, Address address);

}  // namespace ispra::inspection
