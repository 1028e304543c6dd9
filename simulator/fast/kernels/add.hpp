#pragma once

#include "simulator/fast/kernels/medium_add.hpp"

namespace ispra::simulator::fast {

struct ShortAdd : NeedsLanes {
    static constexpr Op op = Op::add;
    using Otherwise = MediumAdd;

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
        return settled_digits(raw) |
               (select(last_lanes(1), b, added_zones(a, b, raw) & high_order_lane(length)) & 060);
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
    using Otherwise = MediumZeroAndAdd;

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
