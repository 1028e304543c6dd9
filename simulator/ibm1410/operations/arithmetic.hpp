#pragma once

#include "simulator/ibm1410/operations/timing.hpp"
#include "simulator/ibm1410/processor/processor.hpp"
#include "simulator/operations/adder.hpp"

namespace ispra::ibm1410::operations {

using simulator::Adder;

inline constexpr Character zero = '0'_bcd;

/// The cell with another digit, but with its own zone and word mark.
constexpr Cell with_digit(Cell cell, Character digit) {
    return Cell::from_bits((cell.bits() & ~017U) | code(digit));
}

constexpr Cell with_sign(Cell cell, bool minus) {
    return cell.with(with_zone(cell.character(), standard_sign(minus)));
}

/// The digits of the A field from right to left, and then zeros.
template <typename Scan>
class Digits {
public:
    explicit Digits(Processor& cpu) : scan_(Scan::a_field(cpu)), cell_(scan_.take()) {}

    Character current() const { return cell_.character(); }
    void advance() { cell_ = cell_.word_mark() ? Cell(zero, true) : scan_.take(); }
    const Scan& scan() const { return scan_; }

private:
    Scan scan_;
    Cell cell_;
};

/// A complement add that gave no carry has left the tens complement of its result.
template <typename Scan>
void recomplement(Processor& cpu) {
    auto b = Scan::b_field(cpu);
    Adder adder(true);
    Cell cell = b.read();
    for (cell = with_sign(cell, !is_minus(cell.character()));; cell = b.read()) {
        b.put(with_digit(cell, adder.add(cell.character(), zero)));
        if (cell.word_mark()) break;
    }
    cpu.counts.time += timing::recomplement(b.passed());
}

/// ADD and SUBTRACT. The zones of B stay as they are, unless its sign must change.
template <typename Scan>
void add(Processor& cpu, int length, bool subtracts) {
    Digits<Scan> a(cpu);
    auto b = Scan::b_field(cpu);
    Cell cell = b.read();
    const bool complements = (is_minus(a.current()) != is_minus(cell.character())) != subtracts;
    Adder adder(complements);
    bool is_zero = true;
    for (;; a.advance(), cell = b.read()) {
        const Character sum = adder.add(a.current(), cell.character());
        is_zero &= sum == zero;
        b.put(with_digit(cell, sum));
        if (cell.word_mark()) break;
    }
    if (complements && !adder.carry()) recomplement<Scan>(cpu);
    if (!complements && adder.carry()) cpu.indicators.overflow = true;
    cpu.indicators.zero_balance = is_zero;
    cpu.registers.a = a.scan().address();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::add(length, a.scan().passed(), b.passed());
}

/// ZERO AND ADD, and ZERO AND SUBTRACT.
template <typename Scan>
void zero_and_add(Processor& cpu, int length, bool subtracts) {
    Digits<Scan> a(cpu);
    auto b = Scan::b_field(cpu);
    bool is_zero = true;
    for (Zone sign = standard_sign(is_minus(a.current()) != subtracts);; sign = Zone::none, a.advance()) {
        const Cell cell = b.read();
        const Character value = Adder().add(a.current(), zero);
        is_zero &= value == zero;
        b.put(cell.with(with_zone(value, sign)));
        if (cell.word_mark()) break;
    }
    cpu.indicators.zero_balance = is_zero;
    cpu.registers.a = a.scan().address();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::add(length, a.scan().passed(), b.passed());
}

/// Adds the A field, `times` over, to the positions that end at `product`. They are one more than it has.
template <typename Scan>
void add_multiple(Processor& cpu, Scan product, int times) {
    auto a = Scan::a_field(cpu);
    int carry = 0;
    const auto add_digit = [&](int value) {
        const Cell cell = product.read();
        const int sum = times * value + digit_value(cell.character()) + carry;
        carry = sum / 10;
        product.put(with_digit(cell, digit(sum % 10)));
    };
    for (Cell cell; !cell.word_mark();) {
        cell = a.take();
        add_digit(digit_value(cell.character()));
    }
    add_digit(0);
}

/// The multiplier stands at the left of the B field. The product grows leftwards, and takes its place.
template <typename Scan>
void multiply(Processor& cpu, int length) {
    auto a = Scan::a_field(cpu);
    auto b = Scan::b_field(cpu);
    const Scan units = b;
    const auto take_and_zero = [&b] {
        const Cell cell = b.read();
        b.put(cell.with(zero));
        return cell;
    };

    Cell cell = a.take();
    const bool a_is_minus = is_minus(cell.character());
    bool a_is_zero = true;
    for (;; cell = a.take()) {
        a_is_zero &= digit_value(cell.character()) == 0;
        take_and_zero();
        if (cell.word_mark()) break;
    }
    take_and_zero();

    cell = take_and_zero();
    const bool is_negative = a_is_minus != is_minus(cell.character());
    bool multiplier_is_zero = true;
    for (Scan product = units;; product.step(), cell = take_and_zero()) {
        const int times = digit_value(cell.character());
        multiplier_is_zero &= times == 0;
        if (times != 0) add_multiple(cpu, product, times);
        if (cell.word_mark()) break;
    }
    units.store(with_sign(units.read(), is_negative));

    cpu.indicators.zero_balance = a_is_zero || multiplier_is_zero;
    cpu.registers.a = a.address();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::multiply(length, a.passed(), b.passed() - a.passed() - 1);
}

/// Adds the divisor to the positions that end at `dividend`, which are one more than it has, or subtracts it.
/// Leaves `dividend` at the quotient digit, just left of them. Returns the carry.
template <typename Scan>
bool apply_divisor(Processor& cpu, Scan& dividend, Adder adder) {
    auto a = Scan::a_field(cpu);
    const auto add_digit = [&](Character value) {
        const Cell cell = dividend.read();
        dividend.put(with_digit(cell, adder.add(value, cell.character())));
    };
    for (Cell cell; !cell.word_mark();) {
        cell = a.take();
        add_digit(cell.character());
    }
    add_digit(zero);
    return adder.carry();
}

/// Subtracts the divisor as often as it goes, and counts that in the quotient digit, where it leaves
/// `quotient`. Returns false if the digit passes 9.
template <typename Scan>
bool develop_quotient_digit(Processor& cpu, const Scan& dividend, Scan& quotient) {
    while (apply_divisor(cpu, quotient = dividend, Adder(true))) {
        Adder counter;
        const Cell cell = quotient.read();
        quotient.store(with_digit(cell, counter.add('1'_bcd, cell.character())));
        if (counter.carry()) return false;
    }
    apply_divisor(cpu, quotient = dividend, Adder());
    return true;
}

/// B addresses the leftmost digit of the dividend, and a B bit marks its units.
template <typename Scan>
void divide(Processor& cpu, int length) {
    const bool divisor_is_minus = is_minus(Scan::a_field(cpu).read().character());
    auto dividend = Scan::b_field(cpu);
    Scan quotient = dividend;
    for (;; dividend.step(Heading::right)) {
        if (!develop_quotient_digit(cpu, dividend, quotient)) {
            cpu.indicators.divide_overflow = true;
            break;
        }
        const Character last = dividend.read().character();
        if (simulator::has_b_bit(last)) {
            const Cell units = quotient.read();
            const Cell result = with_digit(units, Adder().add(zero, units.character()));
            quotient.store(with_sign(result, divisor_is_minus != is_minus(last)));
            break;
        }
    }
    const int divisor_length = dividend.address() - quotient.address() - 1;
    quotient.step();
    cpu.registers.a -= divisor_length;
    cpu.registers.b = quotient.address();
    cpu.counts.time += timing::divide(length, divisor_length, 1 - dividend.passed());
}

}  // namespace ispra::ibm1410::operations
