#pragma once

#include <utility>

#include "simulator/ibm1410/operations/comparing.hpp"

namespace ispra::ibm1410::operations {

/// A branch leaves the way back in B.
inline void branch_if(Processor& cpu, bool condition) {
    if (!condition) return;
    cpu.registers.b = std::exchange(cpu.registers.i, cpu.registers.a);
    cpu.counts.time += timing::branch_taken;
}

inline bool is_indicator_on(Processor& cpu, Character d) {
    Indicators& indicators = cpu.indicators;
    switch (d) {
    case blank: return true;
    case 'S'_bcd: return indicators.comparison == Comparison::equal;
    case '/'_bcd: return indicators.unequal();
    case 'T'_bcd: return indicators.comparison == Comparison::low;
    case 'U'_bcd: return indicators.comparison == Comparison::high;
    case 'V'_bcd: return indicators.zero_balance;
    case 'Z'_bcd: return std::exchange(indicators.overflow, false);
    case 'W'_bcd: return std::exchange(indicators.divide_overflow, false);
    case '1'_bcd: return cpu.counts.time < cpu.channel(1).overlap_end;
    case '2'_bcd: return cpu.counts.time < cpu.channel(2).overlap_end;
    default: return cpu.io().test_indicator(cpu, d);
    }
}

inline void branch_on_indicator(Processor& cpu) {
    cpu.counts.time += timing::test_indicator;
    branch_if(cpu, is_indicator_on(cpu, cpu.registers.d));
}

/// The one position that a branch on a character tests.
template <typename Scan>
[[gnu::always_inline]] inline Cell tested_cell(Processor& cpu) {
    auto b = Scan::b_field(cpu);
    const Cell cell = b.take();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::test_character;
    return cell;
}

/// Unlike the 1401's, it sets the compare indicators.
template <typename Scan>
void branch_if_character_equal(Processor& cpu) {
    cpu.indicators.comparison = collate(cpu.registers.d, tested_cell<Scan>(cpu).character());
    branch_if(cpu, cpu.indicators.comparison == Comparison::equal);
}

template <typename Scan>
void branch_if_bit_equal(Processor& cpu) {
    branch_if(cpu, (code(tested_cell<Scan>(cpu).character()) & code(cpu.registers.d)) != 0);
}

/// The 1 bit of d asks for a word mark, and its 2 bit for its own zone.
template <typename Scan>
void branch_on_word_mark_or_zone(Processor& cpu) {
    const Cell cell = tested_cell<Scan>(cpu);
    const Character d = cpu.registers.d;
    branch_if(cpu, ((code(d) & 1U) != 0 && cell.word_mark()) ||
                       ((code(d) & 2U) != 0 && zone(cell.character()) == zone(d)));
}

}  // namespace ispra::ibm1410::operations
