#pragma once

#include <cstdlib>

#include "simulator/ibm1410/operations/arithmetic.hpp"
#include "simulator/ibm1410/operations/branches.hpp"
#include "simulator/ibm1410/processor/error_stops.hpp"

namespace ispra::ibm1410::operations {

/// The bits of a cell that a move copies. A scan copies none.
constexpr unsigned copied_bits(MoveControl control) {
    return (control.copies(MoveControl::digit_bit) ? 017U : 0) |
           (control.copies(MoveControl::zone_bit) ? 060U : 0) |
           (control.copies(MoveControl::word_mark_bit) ? Cell::word_mark_bit : 0U);
}

/// Whether these two, as they were before the move, are its last.
constexpr bool ends_move(MoveControl::End end, Cell a, Cell b) {
    using End = MoveControl::End;
    switch (end) {
    case End::left_single: return true;
    case End::left_a_mark: return a.word_mark();
    case End::left_b_mark: return b.word_mark();
    case End::left_either_mark:
    case End::right_either_mark: return a.word_mark() || b.word_mark();
    case End::right_record_mark: return a.character() == record_mark;
    case End::right_group_mark: return a == group_mark_word_mark;
    case End::right_record_or_group_mark: return a.character() == record_mark || a == group_mark_word_mark;
    }
    return true;
}

template <typename Scan, MoveControl::End end>
void move_until(Processor& cpu, unsigned copied) {
    constexpr auto direction =
        MoveControl{static_cast<Character>(end)}.goes_right() ? Heading::right : Heading::left;
    auto a = Scan::a_field(cpu);
    auto b = Scan::b_field(cpu);
    for (;;) {
        const Cell from = a.take(direction);
        const Cell to = b.read();
        if (copied != 0) b.store(Cell::from_bits((from.bits() & copied) | (to.bits() & ~copied)));
        b.step(direction);
        if (ends_move(end, from, to)) break;
    }
    cpu.registers.a = a.address();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::move(std::abs(a.passed()));
}

/// The 64 moves and scans. Each ending gets a loop of its own.
template <typename Scan>
void move(Processor& cpu) {
    using enum MoveControl::End;
    const MoveControl control{cpu.registers.d};
    const unsigned copied = copied_bits(control);
    switch (control.end()) {
    case left_single: return move_until<Scan, left_single>(cpu, copied);
    case left_a_mark: return move_until<Scan, left_a_mark>(cpu, copied);
    case left_b_mark: return move_until<Scan, left_b_mark>(cpu, copied);
    case left_either_mark: return move_until<Scan, left_either_mark>(cpu, copied);
    case right_either_mark: return move_until<Scan, right_either_mark>(cpu, copied);
    case right_record_mark: return move_until<Scan, right_record_mark>(cpu, copied);
    case right_group_mark: return move_until<Scan, right_group_mark>(cpu, copied);
    case right_record_or_group_mark: return move_until<Scan, right_record_or_group_mark>(cpu, copied);
    }
}

/// SET WORD MARK and CLEAR WORD MARK.
template <typename Scan>
void change_word_marks(Processor& cpu, bool on) {
    const auto change = [on](Scan scan) {
        scan.put(scan.read().with_word_mark(on));
        return scan.address();
    };
    cpu.registers.a = change(Scan::a_field(cpu));
    cpu.registers.b = change(Scan::b_field(cpu));
    cpu.counts.time += timing::word_marks;
}

/// The one operation that may step off the bottom of storage.
template <typename Scan>
void clear_storage(Processor& cpu, int length) {
    auto b = Scan::b_field(cpu);
    const int count = b.address().value() % 100 + 1;
    for (int left = count; left > 1; --left) b.put(Cell());
    b.store(Cell());
    cpu.registers.b = five_digits(b.address() - 1);
    cpu.counts.time += timing::clear_storage(count);
    branch_if(cpu, length == length::a_b);
}

inline Address register_named(const Registers& registers, Character d) {
    switch (d) {
    case 'A'_bcd: return registers.a;
    case 'B'_bcd: return registers.b;
    case 'E'_bcd: return registers.e;
    case 'F'_bcd: return registers.f;
    case 'T'_bcd: stop_machine(Cause::missing_feature, "this machine lacks the program addressable clock");
    default: stop_at_bad_d_character(d, "A, B, E or F");
    }
}

/// The instruction's address is not indexed, and goes into neither A nor B.
template <typename Scan>
void store_register(Processor& cpu, Address units) {
    const AddressField digits = address_field(register_named(cpu.registers, cpu.registers.d));
    Scan field(cpu, Phase::a, units);
    for (int place = address_length - 1; place >= 0; --place)
        field.put(with_digit(field.read(), digits[place]));
    cpu.counts.time += timing::store_register;
}

}  // namespace ispra::ibm1410::operations
