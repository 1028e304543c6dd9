#pragma once

#include <optional>

#include "assembler/base/program.hpp"
#include "assembler/layout/equations.hpp"
#include "assembler/layout/symbol_table.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::assembler {

/// Where every statement goes and what every label stands for. Statements are known by their place in the
/// program. Whatever depends on an error has no value, and needs no further message.
class Layout {
public:
    /// Reports labels that are defined twice, or in terms of themselves.
    Layout(const Program& program, Reporter& reporter);

    const SymbolTable& symbols() const { return symbols_; }

    /// The positions that a statement takes, which may lie beyond the address space. For a field of DA they
    /// are in the first record, and for ORG they start at the new counter.
    std::optional<Extent> extent(std::size_t statement) const;

    /// What a label on the statement stands for.
    const std::optional<Value>& label_value(std::size_t statement) const;

    /// What an operand of the statement comes to, and its sum before that is brought into the address space.
    struct Evaluation {
        Value value;
        Address sum;
    };
    std::optional<Evaluation> evaluate(const Operand& operand, std::size_t statement) const;

private:
    class Counter;
    std::optional<Equations::Formula> formula(const Operand& operand, std::size_t statement) const;

    MachineType machine_;
    std::span<const Statement> statements_;
    SymbolTable symbols_;
    Equations equations_;
};

}  // namespace ispra::assembler
