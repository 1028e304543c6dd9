#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "assembler/base/value.hpp"
#include "common/machine/machine_type.hpp"

namespace ispra::assembler {

/// Brings a sum into the address space. IBM's assembler for the 1401 drops the sign, and any 16000. On the
/// 1410 it wraps round, as indexing does.
constexpr Address reduced(Address sum, MachineType machine) {
    if (machine == MachineType::ibm1410) return ibm1410::five_digits(sum);
    return Address(sum.value() < 0 ? -sum.value() : sum.value()).wrapped();
}

/// Addresses that are defined in terms of each other, in any order.
class Equations {
public:
    using Unknown = std::uint32_t;

    struct Formula {
        std::optional<Unknown> base;
        int offset = 0;
        std::optional<Index> index;  ///< replaces that of the base
        std::optional<AddressField> device;
        bool reduce = false;
        bool round_up = false;  ///< to a multiple of 100
        std::optional<Unknown> at_least;
    };

    /// An unknown that is never given a formula has no value, and nor has anything that depends on it.
    Equations(std::size_t unknowns, MachineType machine);

    void define(Unknown unknown, const Formula& formula) { nodes_[unknown].formula = formula; }
    Unknown add(const Formula& formula);

    /// Takes time in proportion to the number of unknowns. Gives those that depend on themselves.
    std::vector<Unknown> solve();

    const std::optional<Value>& value(Unknown unknown) const { return nodes_[unknown].value; }

    /// The value of a formula over unknowns that have been solved.
    std::optional<Value> evaluate(const Formula& formula) const;

private:
    enum class State : std::uint8_t { unseen, open, solved };

    struct Node {
        std::optional<Formula> formula;
        std::optional<Value> value;
        State state = State::unseen;
    };

    std::optional<Unknown> unsolved_input(const Node& node) const;

    MachineType machine_;
    std::vector<Node> nodes_;
};

}  // namespace ispra::assembler
