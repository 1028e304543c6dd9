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

// Each of these serves for subtracting too.

struct LongAdd : NeedsRoom<1, 1> {
    static constexpr Op op = Op::add;
    static bool perform(Execution& e);
};

struct LongZeroAndAdd : NeedsRoom<1, 1> {
    static constexpr Op op = Op::zero_and_add;
    static bool perform(Execution& e);
};

struct ShortAdd : NeedsLanes {
    static constexpr Op op = Op::add;
    using Otherwise = LongAdd;

    static bool perform(Execution& e) {
        const Lanes b = e.b_lanes();
        const AddedFields fields(e.a_length(), e.b_length());
        const int length = fields.b_length;
        if (length > lane_count || !fields.are_safe(e)) return false;

        const Lanes a = e.a_lanes() & last_lanes(fields.a_length);
        const bool minus = is_minus(e.at(e.b)->character());
        e.a_register = fields.last_addend(e);
        const Lanes result =
            addend_is_minus(e) == minus ? sum(e, a, b, length) : difference(e, a, b, length, minus);
        store_lanes(e.at(e.b), select(characters_in(last_lanes(length)), result, b));
        e.pass(fields.a_length, length);
        e.cycles += Cycles(2);
        return true;
    }

private:
    static Lanes sum(Execution& e, Lanes a, Lanes b, int length) {
        const Lanes raw = raw_sum(digit_values(b), digit_values(a), false);
        if (carried(raw, length) && length > 1) [[unlikely]]
            e.cpu.indicators.overflow = true;
        const Lanes zone_sums = (a & 060) + (b & 060) + ((raw >= 0) & 020);
        return settled_digits(raw) | (select(last_lanes(1), b, zone_sums & high_order_lane(length)) & 060);
    }

    static Lanes difference(Execution& e, Lanes a, Lanes b, int length, bool minus) {
        const DoubleWord addend = as_number(digit_values(a));
        const DoubleWord augend = as_number(digit_values(b) & last_lanes(length));
        const Lanes result = settled_digits(as_lanes(augend - addend)) | sign_lanes(minus);
        if (augend >= addend) return result;
        e.a_register = Cell::from_bits(result[lane_count - length]).with_word_mark(true);
        e.cycles += Cycles(3 * length);
        return settled_digits(as_lanes(addend - augend)) | sign_lanes(!minus);
    }
};

struct ShortZeroAndAdd : NeedsLanes {
    static constexpr Op op = Op::zero_and_add;
    using Otherwise = LongZeroAndAdd;

    static bool perform(Execution& e) {
        const AddedFields fields(e.a_length(), e.b_length());
        if (fields.b_length > lane_count || !fields.are_safe(e)) return false;
        e.a_register = fields.last_addend(e);
        const Lanes digits = select(last_lanes(fields.a_length), e.a_lanes() & 017, digit_codes(Lanes{}));
        store_characters(e.at(e.b), fields.b_length, digits | sign_lanes(addend_is_minus(e)));
        e.pass(fields.a_length, fields.b_length);
        return true;
    }
};

}  // namespace ispra::simulator::fast
