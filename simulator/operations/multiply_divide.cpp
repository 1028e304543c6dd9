// The Data Flow manual leaves these two out. Each reads its fields, works as one would on paper, and stores
// the result; the rest of IBM's average time stands for the machine's repeated additions.

#include <algorithm>
#include <vector>

#include "simulator/operations/adder.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

/// A number, units first.
using Digits = std::vector<int>;

struct Factor {
    Digits digits;
    bool minus = false;

    int length() const { return static_cast<int>(digits.size()); }
};

template <typename Cycle>
Factor read_factor(Cycle next) {
    Cell cell = next();
    Factor factor{{digit_value(cell.character())}, is_minus(cell.character())};
    while (!cell.word_mark()) {
        cell = next();
        factor.digits.push_back(digit_value(cell.character()));
    }
    return factor;
}

Digits product_of(const Digits& multiplicand, const Digits& multiplier) {
    Digits product(multiplicand.size() + multiplier.size() + 1);
    for (std::size_t shift = 0; shift < multiplier.size(); ++shift) {
        int carry = 0;
        for (std::size_t place = 0; place < multiplicand.size(); ++place) {
            carry += product[shift + place] + multiplicand[place] * multiplier[shift];
            product[shift + place] = carry % 10;
            carry /= 10;
        }
        product[shift + multiplicand.size()] = carry;
    }
    return product;
}

/// `window` has one digit more than `divisor`. Returns false, and changes nothing, if it is the smaller.
bool try_subtract(std::span<int> window, const Digits& divisor) {
    if (window.back() == 0 &&
        std::lexicographical_compare(window.rbegin() + 1, window.rend(), divisor.rbegin(), divisor.rend()))
        return false;
    int borrow = 0;
    for (std::size_t place = 0; place < window.size(); ++place) {
        const int difference = window[place] - (place < divisor.size() ? divisor[place] : 0) - borrow;
        borrow = difference < 0 ? 1 : 0;
        window[place] = difference + 10 * borrow;
    }
    return true;
}

struct Division {
    Digits quotient;
    Digits remainder;
    int untouched = 0;  ///< how many low-order digits of the dividend no subtraction reached
};

/// Empty on overflow: the first digit of the quotient would exceed 9, as it does for a zero divisor.
std::optional<Division> long_division(Digits dividend, const Digits& divisor) {
    const int places = static_cast<int>(dividend.size() - divisor.size());
    Division division{Digits(places), {}, static_cast<int>(dividend.size())};
    for (int place = places - 1; place >= 0; --place) {
        while (try_subtract(std::span(dividend).subspan(place, divisor.size() + 1), divisor)) {
            if (++division.quotient[place] > 9) return std::nullopt;
            division.untouched = place;
        }
    }
    dividend.resize(divisor.size() + 1);
    division.remainder = std::move(dividend);
    return division;
}

/// Reads from the divisor's length left of the B address, rightwards to the sign.
Factor read_dividend(Processor& cpu, int divisor_length) {
    cpu.check_area(cpu.registers.b, 1);
    cpu.registers.b -= divisor_length;
    Factor dividend;
    Character last{};
    do {
        last = cpu.reverse_cycle().character();
        dividend.digits.push_back(digit_value(last));
    } while (dividend.length() <= divisor_length || !has_b_bit(last));
    std::ranges::reverse(dividend.digits);
    dividend.minus = is_minus(last);
    return dividend;
}

void store_signed(Processor& cpu, const Digits& digits, bool minus) {
    for (Zone sign = standard_sign(minus); const int value : digits) {
        const Cell b = cpu.b_cycle();
        cpu.store_sum(b.with(with_zone(digit(value), std::exchange(sign, Zone::none))));
    }
}

/// Positions that no subtraction reached stay as they were, blanks included.
void store_remainder(Processor& cpu, const Division& division, bool minus) {
    for (int place = 0; const int value : division.remainder) {
        const Cell b = cpu.b_cycle();
        const Zone sign = place == 0 ? standard_sign(minus) : Zone::none;
        if (place++ >= division.untouched) cpu.store_sum(b.with(with_zone(digit(value), sign)));
    }
}

void spend_until(Processor& cpu, Cycles end) { cpu.spend(end - cpu.counts.cycles); }

}  // namespace

/// The multiplier stands at the left of the B field, beyond one position more than the multiplicand has.
void multiply(Processor& cpu) {
    const Cycles start = cpu.counts.cycles;
    const Address units = cpu.registers.b;
    const Factor multiplicand = read_factor([&] { return cpu.a_cycle(); });
    for (int passed = 0; passed <= multiplicand.length(); ++passed) cpu.b_cycle();
    const Factor multiplier = read_factor([&] { return cpu.b_cycle(); });

    cpu.readdress();
    cpu.registers.b = units;
    store_signed(cpu, product_of(multiplicand.digits, multiplier.digits),
                 multiplicand.minus != multiplier.minus);
    spend_until(cpu, start + multiply_time(multiplicand.length(), multiplier.length()));
}

/// The B address is the dividend's high-order position. The remainder replaces its right-hand end, one
/// position longer than the divisor, and the quotient lies to the left of that.
void divide(Processor& cpu) {
    const Cycles start = cpu.counts.cycles;
    const Factor divisor = read_factor([&] { return cpu.a_cycle(); });
    const Factor dividend = read_dividend(cpu, divisor.length());
    const int quotient_length = dividend.length() - divisor.length();
    const bool minus = dividend.minus != divisor.minus;

    cpu.readdress();
    if (const auto division = long_division(dividend.digits, divisor.digits)) {
        store_remainder(cpu, *division, dividend.minus);
        const Address quotient_units = cpu.registers.b;
        store_signed(cpu, division->quotient, minus);
        cpu.registers.b = quotient_units - 1;  // the machine stores the quotient's sign last
    } else {
        cpu.indicators.overflow = true;
        // The machine gives up at the first quotient position, and signs it if it is also the last.
        cpu.registers.b -= dividend.length();
        const Cell b = cpu.b_cycle();
        if (quotient_length == 1) cpu.store(b.with(with_zone(b.character(), standard_sign(minus))));
    }
    spend_until(cpu, start + divide_time(divisor.length(), quotient_length));
}

}  // namespace ispra::simulator
