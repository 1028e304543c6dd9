#pragma once

// Fields of 17 to 32 positions, as two sets of lanes. Double-length work areas are of this size.

#include <algorithm>
#include <utility>

#include "simulator/fast/kernels/long_add.hpp"

namespace ispra::simulator::fast {

inline constexpr int longest_medium = 2 * lane_count;

struct TwoSets {
    Lanes high;
    Lanes low;

    static TwoSets at(const Cell* units) { return {lanes_at(units - lane_count), lanes_at(units)}; }

    /// More than 32 if the field is longer than that.
    int length() const { return word_marks_set(low) != 0 ? length_in(low) : lane_count + length_in(high); }

    static TwoSets last(int count) {
        return {last_lanes(std::max(count - lane_count, 0)), last_lanes(std::min(count, lane_count))};
    }

    TwoSets operator&(TwoSets mask) const { return {high & mask.high, low & mask.low}; }

    /// Into a field of more than 16 positions, whose word mark stays.
    void store(Cell* units, int length) const {
        store_characters(units - lane_count, length - lane_count, high);
        store_lanes(units, low);
    }
};

inline bool is_medium(int length) { return length > lane_count && length <= longest_medium; }

struct MediumAdd : NeedsRoom<longest_medium, longest_medium> {
    static constexpr Op op = Op::add;
    using Otherwise = LongAdd;

    static bool perform(Execution& e) {
        const TwoSets a = TwoSets::at(e.at(e.a));
        const TwoSets b = TwoSets::at(e.at(e.b));
        const AddedFields fields(a.length(), b.length());
        const int length = fields.b_length;
        if (!is_medium(length) || !fields.are_safe(e)) return false;

        const TwoSets addend = a & TwoSets::last(fields.a_length);
        const TwoSets augend = b & TwoSets::last(length);
        const bool minus = is_minus(e.at(e.b)->character());
        e.a_register = fields.last_addend(e);
        (addend_is_minus(e) == minus ? sum(e, addend, augend, length)
                                     : difference(e, addend, augend, length, minus))
            .store(e.at(e.b), length);
        e.pass(fields.a_length, length);
        e.cycles += Cycles(2);
        return true;
    }

private:
    static TwoSets sum(Execution& e, TwoSets a, TwoSets b, int length) {
        const Lanes low = raw_sum(digit_values(b.low), digit_values(a.low), false);
        const Lanes high = raw_sum(digit_values(b.high), digit_values(a.high), carried(low, lane_count));
        if (carried(high, length - lane_count)) e.cpu.indicators.overflow = true;
        return {
            settled_digits(high) | (added_zones(a.high, b.high, high) & high_order_lane(length - lane_count)),
            settled_digits(low) | (b.low & last_lanes(1) & 060)};
    }

    /// The high-order number is first, so that two compare as wholes.
    using Numbers = std::pair<DoubleWord, DoubleWord>;

    static TwoSets subtract(Numbers from, Numbers taken) {
        const DoubleWord high = from.first - taken.first - (from.second < taken.second ? 1 : 0);
        return {settled_digits(as_lanes(high)), settled_digits(as_lanes(from.second - taken.second))};
    }

    static TwoSets difference(Execution& e, TwoSets a, TwoSets b, int length, bool minus) {
        const Numbers addend(as_number(digit_values(a.high)), as_number(digit_values(a.low)));
        const Numbers augend(as_number(digit_values(b.high)), as_number(digit_values(b.low)));
        TwoSets result = subtract(augend, addend);
        if (augend < addend) {
            e.a_register = Cell::from_bits(result.high[longest_medium - length]).with_word_mark(true);
            e.cycles += Cycles(3 * length);
            result = subtract(addend, augend);
            minus = !minus;
        }
        return {result.high, result.low | sign_lanes(minus)};
    }
};

struct MediumZeroAndAdd : NeedsRoom<longest_medium, longest_medium> {
    static constexpr Op op = Op::zero_and_add;
    using Otherwise = LongZeroAndAdd;

    static bool perform(Execution& e) {
        const TwoSets a = TwoSets::at(e.at(e.a));
        const AddedFields fields(a.length(), TwoSets::at(e.at(e.b)).length());
        if (!is_medium(fields.b_length) || !fields.are_safe(e)) return false;

        e.a_register = fields.last_addend(e);
        const TwoSets taken = TwoSets::last(fields.a_length);
        const Lanes zeros = digit_codes(Lanes{});
        const TwoSets digits{select(taken.high, a.high & 017, zeros),
                             select(taken.low, a.low & 017, zeros) | sign_lanes(addend_is_minus(e))};
        digits.store(e.at(e.b), fields.b_length);
        e.pass(fields.a_length, fields.b_length);
        return true;
    }
};

}  // namespace ispra::simulator::fast
