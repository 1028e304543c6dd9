#pragma once

#include "simulator/fast/fields/decimal.hpp"
#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {

/// The B field, and as much of the A field as it takes.
struct AddedFields {
    int a_length;
    int b_length;

    AddedFields(int whole_a_length, int whole_b_length)
        : a_length(std::min(whole_a_length, whole_b_length)), b_length(whole_b_length) {}

    bool fit_storage(const Execution& e) const { return a_length <= e.a.value() && b_length <= e.b.value(); }
    bool are_safe(const Execution& e) const { return !overtakes(e.a, e.b, a_length); }

    /// What the A register holds at the B field's high-order position.
    Cell last_addend(const Execution& e) const {
        if (a_length < b_length) return Cell(digit(0));
        const Cell last = *e.a_field(a_length);
        // A single position subtracted from itself has its sign rewritten between its two A-cycles.
        const bool is_signed_first = b_length == 1 && e.a == e.b && e.op == Op::subtract;
        return is_signed_first
                   ? last.with(with_zone(last.character(), standard_sign(is_minus(last.character()))))
                   : last;
    }
};

/// Whether the A field counts as minus, once the operation is taken into account.
inline bool addend_is_minus(const Execution& e) {
    const bool subtracts = zone(op_character(e.op)) != Zone::ab;  // `A` and `?` add; `S` and `!` do not
    return is_minus(e.at(e.a)->character()) != subtracts;
}

/// The zones that a true add leaves in any lane that is the high-order position.
inline Lanes added_zones(Lanes a, Lanes b, Lanes raw_sum) {
    return ((a & 060) + (b & 060) + ((raw_sum >= 0) & 020)) & 060;
}

// Each of these serves for subtracting too.

struct LongAdd : NeedsRoom<1, 1> {
    static constexpr Op op = Op::add;
    static bool perform(Execution& e);
};

struct LongZeroAndAdd : NeedsRoom<1, 1> {
    static constexpr Op op = Op::zero_and_add;
    static bool perform(Execution& e);
};

}  // namespace ispra::simulator::fast
