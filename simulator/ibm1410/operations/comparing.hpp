#pragma once

#include "common/characters/collating.hpp"
#include "simulator/ibm1410/operations/timing.hpp"
#include "simulator/ibm1410/processor/error_stops.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410::operations {

/// How `b` stands to `a`.
constexpr Comparison collate(Character a, Character b) {
    if (a == b) return Comparison::equal;
    return collating_rank(b) > collating_rank(a) ? Comparison::high : Comparison::low;
}

struct FieldComparison {
    Comparison result;
    bool a_ended;
    bool b_ended;
};

/// Compares up to a word mark in either field. The leftmost difference decides.
template <typename Scan>
[[gnu::always_inline]] inline FieldComparison compare_fields(Scan& a, Scan& b) {
    for (Character a_differs = blank, b_differs = blank;;) {
        const Cell from_a = a.take();
        const Cell from_b = b.take();
        if (from_a.character() != from_b.character()) {
            a_differs = from_a.character();
            b_differs = from_b.character();
        }
        if (from_a.word_mark() || from_b.word_mark())
            return {collate(a_differs, b_differs), from_a.word_mark(), from_b.word_mark()};
    }
}

/// A B field that is the longer is high, whatever it holds.
template <typename Scan>
void compare(Processor& cpu) {
    auto a = Scan::a_field(cpu);
    auto b = Scan::b_field(cpu);
    const FieldComparison found = compare_fields(a, b);
    cpu.indicators.comparison = found.b_ended ? found.result : Comparison::high;
    cpu.registers.a = a.address();
    cpu.registers.b = b.address();
    cpu.counts.time += timing::compare(a.passed());
}

/// Whether the d-character of a table lookup asks for this result.
constexpr bool is_sought(Comparison result, Character d) {
    return (code(d) & (result == Comparison::low ? 1U : result == Comparison::equal ? 2U : 4U)) != 0;
}

/// Searches leftwards for an argument that stands to the key as d asks. An entry that is shorter than the key
/// ends the table.
template <typename Scan>
void look_up(Processor& cpu) {
    const Character d = cpu.registers.d;
    if (code(d) > 7) stop_at_bad_d_character(d, "a blank or a digit from 1 to 7");
    auto table = Scan::b_field(cpu);
    for (int key_characters = 0;;) {
        auto key = Scan::a_field(cpu);
        const FieldComparison found = compare_fields(key, table);
        key_characters += key.passed();
        if (!found.a_ended || is_sought(found.result, d)) {
            cpu.indicators.comparison = found.a_ended ? found.result : Comparison::high;
            cpu.registers.a = key.address();
            cpu.registers.b = table.address();
            cpu.counts.time += timing::table_lookup(key_characters, table.passed());
            return;
        }
        for (bool entry_ended = found.b_ended; !entry_ended;) entry_ended = table.take().word_mark();
    }
}

}  // namespace ispra::ibm1410::operations
