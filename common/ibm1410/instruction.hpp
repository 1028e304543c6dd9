#pragma once

#include <optional>
#include <span>

#include "common/characters/cell.hpp"
#include "common/ibm1410/address.hpp"
#include "common/ibm1410/operations.hpp"

namespace ispra::ibm1410 {

/// What the first character of an x-control field says.
struct Route {
    int channel = 1;  ///< 1 or 2
    bool overlapped = false;
    constexpr bool operator==(const Route&) const = default;
};

constexpr Character route_character(Route route) {
    if (route.channel == 1) return route.overlapped ? '@'_bcd : '%'_bcd;
    return route.overlapped ? '*'_bcd : lozenge;
}

/// Empty if the character names no channel.
constexpr std::optional<Route> read_route(Character x1) {
    for (const Route route : {Route{1, false}, Route{1, true}, Route{2, false}, Route{2, true}}) {
        if (route_character(route) == x1) return route;
    }
    return std::nullopt;
}

/// The x-control field of `M`, `L` and `U`, as written: the route, the kind of device, and a unit or an
/// option.
using XControl = std::array<Character, 3>;

/// An instruction in its parts. Its length says which of them it has; a no-operation has none.
struct Instruction {
    Op op = Op::no_operation;
    Character d = blank;
    XControl x{};
    int length = length::chained;
    IndexedAddress a = {};
    IndexedAddress b = {};

    constexpr bool has_x() const { return is_one_of(length::x_d, length::x_b_d); }
    constexpr bool has_a() const { return is_one_of(length::a, length::a_d, length::a_b, length::a_b_d); }
    constexpr bool has_b() const { return is_one_of(length::x_b_d, length::a_b, length::a_b_d); }
    constexpr bool has_d() const { return has_x() || is_one_of(length::d, length::a_d, length::a_b_d); }

    /// A transfer with `Q` or `V` sets the indicators that come before the data, and does no more.
    constexpr bool only_senses() const { return has_x() && has_b() && (d == 'Q'_bcd || d == 'V'_bcd); }

    /// How far the B address stands from the op code.
    constexpr int b_offset() const { return has_x() ? length::x_d - 1 : length::a; }

    constexpr bool operator==(const Instruction&) const = default;

private:
    constexpr bool is_one_of(auto... lengths) const {
        return op != Op::no_operation && ((length == lengths) || ...);
    }
};

/// Whether control can go from the instruction to its A address, and whether it can go nowhere else.
bool may_branch(const Instruction& instruction);
bool always_branches(const Instruction& instruction);

/// The cells from the first up to the next word mark, which is how far an instruction always runs.
std::span<const Cell> instruction_cells(std::span<const Cell> cells);

/// The instruction that is exactly these cells, whose word marks do not matter. Empty if the processor would
/// refuse its op code, its length or the characters of an address.
std::optional<Instruction> decode(std::span<const Cell> cells);

/// The cells of an instruction, with a word mark on the first. A no-operation gets the parts that any other
/// operation of its length would have.
Cells encode(const Instruction& instruction);

}  // namespace ispra::ibm1410
