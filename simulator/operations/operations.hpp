#pragma once

// The one definition of each operation, in storage cycles. Tracing and timing are read off these.

#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// The E-phase of the instruction that `cpu` has just read.
void execute(Processor& cpu);

/// Whether the instruction is left to an input-output adapter.
bool works_device(const Instruction& instruction);

/// Whether it is a move with binary decode or code.
bool moves_binary(const Instruction& instruction);

void add(Processor& cpu);
void subtract(Processor& cpu);
void zero_and_add(Processor& cpu);
void zero_and_subtract(Processor& cpu);
void multiply(Processor& cpu);
void divide(Processor& cpu);

void modify_address(Processor& cpu);
void store_a_address(Processor& cpu);
void store_b_address(Processor& cpu);

void move_characters(Processor& cpu);
void move_binary(Processor& cpu);
void load_characters(Processor& cpu);
void move_numeric(Processor& cpu);
void move_zone(Processor& cpu);
void move_record(Processor& cpu);
void clear_storage(Processor& cpu);
void set_word_mark(Processor& cpu);
void clear_word_mark(Processor& cpu);

void move_and_suppress_zeros(Processor& cpu);
void move_and_edit(Processor& cpu);

void compare(Processor& cpu);
void branch(Processor& cpu);
void branch_if_word_mark_or_zone(Processor& cpu);
void branch_if_bit_equal(Processor& cpu);

/// Whether the indicator named by `d` is on. Testing resets some.
bool test_indicator(Processor& cpu, Character d);

/// The bits of those outcomes of a compare for which `d` is on; none if it names another indicator.
constexpr std::uint8_t comparisons_tested_by(Character d) {
    const auto bit = [](Comparison outcome) { return static_cast<std::uint8_t>(outcome); };
    switch (d) {
    case '/'_bcd: return bit(Comparison::low) | bit(Comparison::high);
    case 'S'_bcd: return bit(Comparison::equal);
    case 'T'_bcd: return bit(Comparison::low);
    case 'U'_bcd: return bit(Comparison::high);
    default: return 0;
    }
}

/// Whether `test_indicator` is sure to answer, without waiting and without a stop.
bool can_test_at_once(const Processor& cpu, Character d);

/// The test of BWZ: the 1 bit of `d` asks for a word mark, and the 2 bit for the zone that `d` has.
constexpr bool has_word_mark_or_zone(Cell cell, Character d) {
    return ((code(d) & 1) != 0 && cell.word_mark()) ||
           ((code(d) & 2) != 0 && zone(cell.character()) == zone(d));
}

// The time that multiply and divide take depends on their digits. These are IBM's averages, less the I-phase.

constexpr Cycles multiply_time(int multiplicand_length, int multiplier_length) {
    return Cycles(2 + 2 * multiplicand_length +
                  std::int64_t{multiplier_length} * (5 * multiplicand_length + 7));
}

constexpr Cycles divide_time(int divisor_length, int quotient_length) {
    return Cycles(1 + std::int64_t{quotient_length} * (7 * divisor_length + 8));
}

}  // namespace ispra::simulator
