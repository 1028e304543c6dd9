#pragma once

#include "simulator/fast/fields/decimal.hpp"
#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator::fast {

inline bool signs_differ(Cell left, Cell right) {
    return is_minus(left.character()) != is_minus(right.character());
}

inline void conclude_multiply(Execution& e, int multiplicand_length, int multiplier_length) {
    e.stored = {e.b - (multiplicand_length + multiplier_length), e.b};
    e.a -= multiplicand_length;
    e.b -= multiplicand_length + 1 + multiplier_length;
    e.cycles += multiply_time(multiplicand_length, multiplier_length);
}

inline void conclude_divide(Execution& e, int divisor_length, int quotient_length) {
    e.stored = {e.b - (divisor_length + 1), e.b + (quotient_length - 1)};
    e.a -= divisor_length;
    e.b += quotient_length - divisor_length - 3;
    e.cycles += divide_time(divisor_length, quotient_length);
}

/// The machine gives up at the first quotient position, and signs it if it is also the last.
inline void overflow_divide(Execution& e, int divisor_length, int quotient_length, bool minus) {
    Cell& first = *e.at(e.b - (divisor_length + 1));
    if (quotient_length == 1) first = first.with(with_zone(first.character(), standard_sign(minus)));
    e.cpu.indicators.overflow = true;
    conclude_divide(e, divisor_length, quotient_length);
    e.b -= quotient_length - 1;
}

/// The definition leaves alone what no subtraction reaches. That cannot show if the remainder's positions
/// hold plain digits, with a sign on the last. These are the lanes that do not.
inline LaneSet unlike_digits(Lanes cells) {
    const Lanes codes = characters_in(cells) & ~sign_lanes(false);
    return lane_set((codes < 1) | (codes > 10));
}

struct LongMultiply : NeedsRoom<1, 1> {
    static constexpr Op op = Op::multiply;
    static bool perform(Execution& e);
};

struct LongDivide : NeedsRoom<1, 1> {
    static constexpr Op op = Op::divide;
    static bool perform(Execution& e);
};

// These two take fields of up to 32 positions, if the numbers in them have no more than 16 digits.

struct ShortMultiply : NeedsLanes {
    static constexpr Op op = Op::multiply;
    using Otherwise = LongMultiply;

    static bool perform(Execution& e) {
        const int a_length = e.a_length();
        const Cell* multiplier = e.at(e.b) - (a_length + 1);
        const int multiplier_length = e.hints->b_length(lanes_at(multiplier));
        const int length = a_length + 1 + multiplier_length;
        if (std::max(a_length, multiplier_length) > lane_count ||
            length > std::min(2 * lane_count, e.b.value()))
            return false;

        std::uint64_t product = 0;
        if (__builtin_mul_overflow(number_in(e.a_lanes(), a_length),
                                   number_in(lanes_at(multiplier), multiplier_length), &product) ||
            product >= powers_of_ten.back())
            return false;
        e.a_register = *e.a_field(a_length);
        const Lanes sign = sign_lanes(signs_differ(*e.at(e.a), *multiplier));
        if (length > lane_count)
            store_characters(e.at(e.b) - lane_count, length - lane_count, digit_codes(Lanes{}));
        store_characters(e.at(e.b), std::min(length, lane_count), digits_of(product) | sign);
        conclude_multiply(e, a_length, multiplier_length);
        return true;
    }
};

struct ShortDivide : NeedsRoom<lane_count, lane_count + 1> {
    static constexpr Op op = Op::divide;
    using Otherwise = LongDivide;

    static bool perform(Execution& e) {
        const int a_length = e.a_length();
        const LaneSet signs = lane_set((load_lanes(e.at(e.b)) & 040) != 0);
        const int quotient_length = 1 + __builtin_ctz(signs | 1U << lane_count);
        const int length = a_length + quotient_length;
        e.hints->quotient_length = quotient_length;
        if (a_length >= lane_count || quotient_length > lane_count ||
            e.b + quotient_length > e.cpu.storage.top())
            return false;

        Cell* units = e.at(e.b) + (quotient_length - 1);
        const std::uint64_t divisor = number_in(e.a_lanes(), a_length);
        const std::uint64_t dividend = number_in(lanes_at(units), std::min(length, lane_count));
        if (length > lane_count && number_in(lanes_at(units - lane_count), length - lane_count) != 0)
            return false;
        const bool overflows = divisor == 0 || dividend / divisor >= powers_of_ten[quotient_length];
        if (!overflows && (unlike_digits(lanes_at(units)) & last_of(a_length + 1)) != 0) return false;

        e.a_register = *e.a_field(a_length);
        if (overflows) {
            overflow_divide(e, a_length, quotient_length, signs_differ(*e.at(e.a), *units));
            return true;
        }
        const Lanes quotient = digits_of(dividend / divisor) | sign_lanes(signs_differ(*e.at(e.a), *units));
        const Lanes remainder = digits_of(dividend % divisor) | sign_lanes(is_minus(units->character()));
        store_characters(units, a_length + 1, remainder);
        store_characters(units - (a_length + 1), quotient_length, quotient);
        conclude_divide(e, a_length, quotient_length);
        return true;
    }
};

}  // namespace ispra::simulator::fast
