#pragma once

#include <optional>

#include "common/characters/collating.hpp"
#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator::fast {

/// For two cells whose characters differ. Worked out without a branch, which the host could not predict.
inline Comparison order_of(Cell a, Cell b) {
    const bool is_high = collating_rank(b.character()) > collating_rank(a.character());
    return static_cast<Comparison>(static_cast<int>(Comparison::low) << (is_high ? 1 : 0));
}

/// `first_difference` counts from the high-order position, and is `length` or more if there is none.
inline void conclude_compare(Execution& e, int length, int first_difference) {
    const Cell* a = e.a_field(length);
    const Cell* b = e.b_field(length);
    Comparison& comparison = e.cpu.indicators.comparison;
    if (!b->word_mark()) {
        comparison = Comparison::high;
    } else if (first_difference < length) {
        comparison = order_of(a[first_difference], b[first_difference]);
    } else if (!e.chained) {
        comparison = Comparison::equal;
    }
    e.a_register = *a;
    e.pass(length, length);
}

inline LaneSet differing(Lanes a, Lanes b) { return lane_set(characters_in(a ^ b) != 0); }

struct LongCompare : NeedsRoom<1, 1> {
    static constexpr Op op = Op::compare;

    static bool perform(Execution& e) {
        const int length = shorter_length(e);
        if (length == 0) return false;
        int same = 0;
        for (LaneSet differences = 0; same < length && differences == 0;) {
            differences =
                differing(load_lanes(e.a_field(length) + same), load_lanes(e.b_field(length) + same));
            same += __builtin_ctz(differences | 1U << lane_count);
        }
        conclude_compare(e, length, same);
        return true;
    }
};

struct ShortCompare : NeedsLanes {
    static constexpr Op op = Op::compare;
    using Otherwise = LongCompare;

    static bool perform(Execution& e) {
        const int length = e.shared_length();
        if (length > lane_count) return false;
        const LaneSet differences = differing(e.a_lanes(), e.b_lanes()) | 1U << lane_count;
        conclude_compare(e, length, __builtin_ctz(differences >> (lane_count - length)));
        return true;
    }
};

struct Branch : NeedsRoom<0, unused> {
    static constexpr Op op = Op::branch;
    static bool perform(Execution& e) { return e.branches = true; }
};

/// Empty if there is an `interruption`, as there may be while the last-card test waits on a pipe.
inline std::optional<bool> try_indicator(Processor& cpu, Character d, std::optional<Stop>& interruption) {
    try {
        return test_indicator(cpu, d);
    } catch (const Stopped& stopped) {
        interruption = stopped.stop();
        return std::nullopt;
    }
}

struct BranchOnIndicator : NeedsRoom<0, unused> {
    static constexpr Op op = Op::branch;

    static bool perform(Execution& e) {
        const Character d = e.a_register.character();
        const auto is_on =
            can_test_at_once(e.cpu, d) ? try_indicator(e.cpu, d, *e.interruption) : std::nullopt;
        e.branches = is_on.value_or(false);
        return is_on.has_value();
    }
};

/// BCE, BWZ and BBE.
template <Op which>
struct BranchOnPosition : NeedsRoom<0, 1> {
    static constexpr Op op = which;

    static bool perform(Execution& e) {
        const Cell cell = *e.at(e.b);
        const Character d = e.a_register.character();
        if constexpr (op == Op::branch) e.branches = cell.character() == d;
        if constexpr (op == Op::branch_word_mark_zone) e.branches = has_word_mark_or_zone(cell, d);
        if constexpr (op == Op::branch_bit_equal) e.branches = (cell.bits() & code(d)) != 0;
        e.pass(0, 1);
        return true;
    }
};

struct NoOperation : NeedsRoom<unused, unused> {
    static constexpr Op op = Op::no_operation;

    static bool perform(Execution& /*e*/) { return true; }
};

}  // namespace ispra::simulator::fast
