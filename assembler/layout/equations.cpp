#include "assembler/layout/equations.hpp"

#include <algorithm>

namespace ispra::assembler {
namespace {

/// Far beyond any storage, and far below overflow however many statements are added up.
constexpr Address furthest_address{1'000'000};

}  // namespace

Equations::Equations(std::size_t unknowns, MachineType machine) : machine_(machine) {
    nodes_.reserve(unknowns * 5 / 4);  // with room for `add`
    nodes_.resize(unknowns);
}

Equations::Unknown Equations::add(const Formula& formula) {
    nodes_.push_back({formula});
    return static_cast<Unknown>(nodes_.size() - 1);
}

// A depth-first search with its own stack, since a chain of definitions can be as long as the program.
std::vector<Equations::Unknown> Equations::solve() {
    std::vector<Unknown> circular;
    std::vector<Unknown> path;
    for (Unknown start = 0; start < nodes_.size(); ++start) {
        if (nodes_[start].state == State::unseen) path.push_back(start);
        while (!path.empty()) {
            Node& node = nodes_[path.back()];
            node.state = State::open;
            const auto input = unsolved_input(node);
            if (!input) {
                if (node.formula) node.value = evaluate(*node.formula);
                node.state = State::solved;
                path.pop_back();
            } else if (nodes_[*input].state == State::unseen) {
                path.push_back(*input);
            } else {
                // Everything on the path from the input to here is a circle, and is left without a value.
                do {
                    circular.push_back(path.back());
                    nodes_[path.back()].state = State::solved;
                    path.pop_back();
                } while (circular.back() != *input);
            }
        }
    }
    std::ranges::sort(circular);
    return circular;
}

std::optional<Value> Equations::evaluate(const Formula& formula) const {
    if (formula.device) return Value{{}, Index::none, formula.device};
    std::optional<Value> result = formula.base ? value(*formula.base) : Value{};
    if (!result || result->device) return result;
    Address& address = result->address;
    address = std::min(address + formula.offset, furthest_address);
    if (formula.reduce || address < Address(0)) address = reduced(address, machine_);
    if (formula.round_up) address = Address((address.value() + 99) / 100 * 100);
    if (formula.index) result->index = *formula.index;
    if (formula.at_least) {
        if (!value(*formula.at_least)) return std::nullopt;
        address = std::max(address, value(*formula.at_least)->address);
    }
    return result;
}

std::optional<Equations::Unknown> Equations::unsolved_input(const Node& node) const {
    if (!node.formula) return std::nullopt;
    for (const auto input : {node.formula->base, node.formula->at_least}) {
        if (input && nodes_[*input].state != State::solved) return input;
    }
    return std::nullopt;
}

}  // namespace ispra::assembler
