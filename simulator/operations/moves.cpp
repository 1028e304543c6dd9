#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

/// Moves one character, and returns whether a word mark in either field ends the move.
bool move_one(Processor& cpu) {
    const Cell a = cpu.a_cycle();
    const Cell b = cpu.b_cycle();
    cpu.store(b.with(a.character()));
    return a.word_mark() || b.word_mark();
}

void mark_both(Processor& cpu, bool word_mark) {
    cpu.store(cpu.a_cycle().with_word_mark(word_mark));
    cpu.store(cpu.b_cycle().with_word_mark(word_mark));
}

}  // namespace

void move_characters(Processor& cpu) {
    while (!move_one(cpu)) {
    }
}

/// Decode (A) merges the two halves of a column-binary card, which lie 100 positions apart; code (B) parts
/// them again.
void move_binary(Processor& cpu) {
    cpu.require(Feature::column_binary);
    Address& halves = cpu.instruction().d == 'A'_bcd ? cpu.registers.a : cpu.registers.b;
    for (bool lower = true; !move_one(cpu); lower = !lower) halves += lower ? -99 : 100;
}

void load_characters(Processor& cpu) {
    Cell a;
    do {
        a = cpu.a_cycle();
        cpu.b_cycle();
        cpu.store(a);
    } while (!a.word_mark());
}

void move_numeric(Processor& cpu) {
    const Cell a = cpu.a_cycle();
    const Cell b = cpu.b_cycle();
    cpu.store(b.with(with_zone(a.character(), zone(b.character()))));
}

void move_zone(Processor& cpu) {
    const Cell a = cpu.a_cycle();
    const Cell b = cpu.b_cycle();
    cpu.store(b.with(with_zone(b.character(), zone(a.character()))));
}

/// The one move that goes from left to right.
void move_record(Processor& cpu) {
    Cell a;
    do {
        a = cpu.a_cycle(Step::up);
        cpu.store(cpu.b_cycle(Step::up).with(a.character()));
    } while (a.character() != record_mark && a != group_mark_word_mark);
}

/// Clears down to the next multiple of 100.
void clear_storage(Processor& cpu) {
    do {
        cpu.clearing_cycle();
    } while (cpu.registers.b.value() % 100 != 99);
    if (cpu.instruction().has_b_address()) cpu.branch();
}

void set_word_mark(Processor& cpu) { mark_both(cpu, true); }
void clear_word_mark(Processor& cpu) { mark_both(cpu, false); }

}  // namespace ispra::simulator
