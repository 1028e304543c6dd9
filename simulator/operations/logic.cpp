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

std::optional<Feature> feature_to_test(Character d) {
    if (comparisons_tested_by(d) != 0 && d != '/'_bcd) return Feature::high_low_equal;
    if (Switches::is_sense_switch(d) && d != 'A'_bcd) return Feature::sense_switches;
    return std::nullopt;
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
    if (const auto feature = feature_to_test(d)) cpu.require(*feature);
    if (const auto outcomes = comparisons_tested_by(d); outcomes != 0)
        return (static_cast<std::uint8_t>(cpu.indicators.comparison) & outcomes) != 0;
    switch (d) {
    case blank: return true;
    case 'Z'_bcd: return std::exchange(cpu.indicators.overflow, false);
    case 'A'_bcd: return cpu.switches.sense(d) && cpu.io().test_indicator(d);  // the last card
    default: return Switches::is_sense_switch(d) ? cpu.switches.sense(d) : cpu.io().test_indicator(d);
    }
}

bool can_test_at_once(const Processor& cpu, Character d) {
    const auto feature = feature_to_test(d);
    return feature ? cpu.has(*feature) : d == '/'_bcd || d == 'Z'_bcd || !cpu.io().may_wait_for(d);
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
