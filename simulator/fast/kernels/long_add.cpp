#include "simulator/fast/kernels/long_add.hpp"

namespace ispra::simulator::fast {
namespace {

AddedFields long_fields(const Execution& e) {
    const int b_length = e.length_at(e.b, e.b.value());
    return {e.length_at(e.a, std::min(b_length, e.a.value())), b_length};
}

void set_zone(Cell& cell, Zone zones) { cell = cell.with(with_zone(cell.character(), zones)); }

}  // namespace

bool LongAdd::perform(Execution& e) {
    const AddedFields fields = long_fields(e);
    const int length = fields.b_length;
    if (!fields.fit_storage(e) || !fields.are_safe(e)) return false;

    Cell& units = *e.at(e.b);
    Cell& high_order = *e.b_field(length);
    Zone sign = zone(units.character());
    const bool complement = addend_is_minus(e) != (sign == Zone::b);
    e.a_register = fields.last_addend(e);
    const int high_zones =
        static_cast<int>(zone(e.a_register.character())) + static_cast<int>(zone(high_order.character()));

    Addition addition{&units, &units, e.at(e.a), fields.a_length, complement, complement};
    add_digits(addition, e.vectors);
    addition.addend = nullptr;
    addition.length = length - fields.a_length;
    add_digits(addition, e.vectors);

    if (complement) {
        sign = standard_sign(sign == Zone::b);
    } else {
        if (addition.carry && length > 1) e.cpu.indicators.overflow = true;
        set_zone(high_order, static_cast<Zone>((high_zones + (addition.carry ? 1 : 0)) % 4));
    }
    if (complement && !addition.carry) {
        e.a_register = Cell(with_zone(high_order.character(), length == 1 ? sign : Zone::none), true);
        Addition recomplement{&units, nullptr, &units, length, true, true};
        add_digits(recomplement, e.vectors);
        sign = standard_sign(sign != Zone::b);
        e.cycles += Cycles(3 * length);
    }
    set_zone(units, sign);
    high_order = high_order.with_word_mark(true);
    e.pass(fields.a_length, length);
    e.cycles += Cycles(2);
    return true;
}

bool LongZeroAndAdd::perform(Execution& e) {
    const AddedFields fields = long_fields(e);
    if (!fields.fit_storage(e) || !fields.are_safe(e)) return false;

    const Zone sign = standard_sign(addend_is_minus(e));
    e.a_register = fields.last_addend(e);
    const std::span digits(e.b_field(fields.a_length), fields.a_length);
    std::memmove(digits.data(), e.a_field(fields.a_length), digits.size());
    for (Cell& cell : digits) cell = Cell::from_bits(cell.bits() & 017U);
    Cell* high_order = e.b_field(fields.b_length);
    std::fill(high_order, digits.data(), Cell(digit(0)));
    set_zone(digits.back(), sign);
    *high_order = high_order->with_word_mark(true);
    e.pass(fields.a_length, fields.b_length);
    return true;
}

}  // namespace ispra::simulator::fast
