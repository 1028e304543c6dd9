#include "simulator/fast/kernels/multiply_divide.hpp"

#include "simulator/fast/fields/limbs.hpp"

namespace ispra::simulator::fast {
namespace {

void sign_with(Cell& units, bool minus) {
    units = units.with(with_zone(units.character(), standard_sign(minus)));
}

/// From `first` rightwards to the sign; more than `most` if there is none that near.
int signed_length(const Cell* first, int most) {
    for (int passed = 0; passed < most; passed += 8) {
        const std::uint64_t signs = load_word<8>(first + passed) & all<8, 040>;
        if (signs != 0) return passed + 1 + lowest_byte(signs);
    }
    return most + 1;
}

/// How many of the remainder's positions no subtraction reaches: one for each zero that ends the quotient.
int untouched_length(Number quotient, int remainder_length) {
    int zeros = 0;
    while (zeros < quotient.length && digit_value(quotient.units[-zeros].character()) == 0) ++zeros;
    return zeros == quotient.length ? remainder_length : std::min(zeros, remainder_length);
}

}  // namespace

bool LongMultiply::perform(Execution& e) {
    const Number multiplicand{e.at(e.a), e.length_at(e.a, e.a.value())};
    const Address multiplier_units = e.b - (multiplicand.length + 1);
    if (multiplicand.length > e.a.value() || multiplier_units <= Address(0)) return false;
    const Number multiplier{e.at(multiplier_units), e.length_at(multiplier_units, multiplier_units.value())};
    if (multiplier.length > multiplier_units.value()) return false;

    const Number product{e.at(e.b), multiplicand.length + 1 + multiplier.length};
    const bool minus = signs_differ(*multiplicand.units, *multiplier.units);
    e.a_register = *e.a_field(multiplicand.length);
    multiply_digits(product, multiplicand, multiplier);
    sign_with(*product.units, minus);
    conclude_multiply(e, multiplicand.length, multiplier.length);
    return true;
}

bool LongDivide::perform(Execution& e) {
    const Number divisor{e.at(e.a), e.length_at(e.a, e.a.value())};
    const int room = e.cpu.storage.top() - e.b;
    const int quotient_length = signed_length(e.at(e.b), room);
    if (divisor.length > e.a.value() || divisor.length + 2 > e.b.value() || quotient_length > room)
        return false;

    const Number dividend{e.at(e.b) + (quotient_length - 1), divisor.length + quotient_length};
    const Number quotient{dividend.units - (divisor.length + 1), quotient_length};
    const Cells before(quotient.units + 1, dividend.units + 1);
    const bool dividend_is_minus = is_minus(dividend.units->character());
    const bool minus = signs_differ(*dividend.units, *divisor.units);
    e.a_register = *e.a_field(divisor.length);
    if (!divide_digits(dividend, divisor)) {
        overflow_divide(e, divisor.length, quotient_length, minus);
        return true;
    }
    sign_with(*dividend.units, dividend_is_minus);
    sign_with(*quotient.units, minus);
    std::copy_backward(before.end() - untouched_length(quotient, divisor.length + 1), before.end(),
                       dividend.units + 1);
    conclude_divide(e, divisor.length, quotient_length);
    return true;
}

}  // namespace ispra::simulator::fast
