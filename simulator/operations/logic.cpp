#include "common/characters/collating.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

/// One B-cycle. Without a branch the B address steps down, so that a chained test looks at the next position.
template <typename Test>
void branch_on_position(Processor& cpu, Test test) {
    const Address position = cpu.registers.b;
    const bool met = cpu.storage.holds(position) && test(cpu.storage[position], cpu.instruction().d);
    cpu.b_cycle(met ? Step::hold : Step::down);
    if (met) cpu.branch();
}

bool test_comparison(Processor& cpu, Comparison wanted) {
    cpu.require(Feature::high_low_equal);
    return cpu.indicators.comparison == wanted;
}

}  // namespace

/// The last difference met is the most significant. The equal latch is set during the I-phase, so a chained
/// compare carries on from the one before.
void compare(Processor& cpu) {
    Comparison& comparison = cpu.indicators.comparison;
    if (cpu.instruction().length > 1) comparison = Comparison::equal;
    Cell a;
    Cell b;
    do {
        a = cpu.a_cycle();
        b = cpu.b_cycle();
        const int difference = collating_rank(b.character()) - collating_rank(a.character());
        if (difference != 0) comparison = difference > 0 ? Comparison::high : Comparison::low;
    } while (!a.word_mark() && !b.word_mark());
    if (!b.word_mark()) comparison = Comparison::high;  // the longer field is the greater
}

bool test_indicator(Processor& cpu, Character d) {
    switch (d) {
    case blank: return true;
    case '/'_bcd: return cpu.indicators.unequal();
    case 'S'_bcd: return test_comparison(cpu, Comparison::equal);
    case 'T'_bcd: return test_comparison(cpu, Comparison::low);
    case 'U'_bcd: return test_comparison(cpu, Comparison::high);
    case 'Z'_bcd: return std::exchange(cpu.indicators.overflow, false);
    case 'A'_bcd: return cpu.switches.sense(d) && cpu.io().test_indicator(d);  // the last card
    default:
        if (!Switches::is_sense_switch(d)) return cpu.io().test_indicator(d);
        cpu.require(Feature::sense_switches);
        return cpu.switches.sense(d);
    }
}

bool can_test_at_once(const Processor& cpu, Character d) {
    if (d == blank || d == '/'_bcd || d == 'Z'_bcd) return true;
    if (d == 'S'_bcd || d == 'T'_bcd || d == 'U'_bcd) return cpu.has(Feature::high_low_equal);
    if (d != 'A'_bcd && Switches::is_sense_switch(d)) return cpu.has(Feature::sense_switches);
    return !cpu.io().may_wait_for(d);
}

/// One op code, three instructions: the length tells them apart.
void branch(Processor& cpu) {
    const Instruction& instruction = cpu.instruction();
    if (instruction.length == 4) return cpu.branch();
    if (instruction.length != 5)
        return branch_on_position(cpu, [](Cell cell, Character d) { return cell.character() == d; });
    if (test_indicator(cpu, instruction.d)) cpu.branch();
}

void branch_if_word_mark_or_zone(Processor& cpu) { branch_on_position(cpu, has_word_mark_or_zone); }

void branch_if_bit_equal(Processor& cpu) {
    branch_on_position(cpu, [](Cell cell, Character d) { return (cell.bits() & code(d)) != 0; });
}

}  // namespace ispra::simulator
