#include "simulator/fast/native/x86/emitter.hpp"

namespace ispra::simulator::fast {
namespace {

/// Stores the three characters in ecx under the field's word marks, and leaves the first cell in al.
void store_address_word(Emitter& x, const Located& field, Bits tens_kept) {
    x.load_piece(x86::rax, field, {0, 2});
    x.load_piece(x86::rsi, field, {2, 1});
    x.and_(x86::eax, word_marks<2> | Word{tens_kept} << 8U);
    x.and_(x86::esi, word_marks<1>);
    x.or_(x86::eax, x86::ecx);
    x.shr(x86::ecx, 16);
    x.or_(x86::esi, x86::ecx);
    x.mov(x.cells(field, 0, 2), x86::ax);
    x.mov(x.cells(field, 2, 1), x86::sil);
}

/// Adds the address in a field to ecx.
void add_address(Emitter& x, const Located& field, const PlaceValues& values = plain_address) {
    x86::Mem worth = x.element(values.hundreds.data(), x86::eax, 4);
    for (int place = 0; place < 3; ++place) {
        x.load_piece(x86::rax, field, {place, 1});
        x.add(x86::ecx, worth);
        worth.addOffset(sizeof values.hundreds);
    }
}

}  // namespace

void emit_store_address(Emitter& x, const Step& step) {
    const Located a = x.locate_a(step);
    const Located b = x.locate_b(step);
    x.check_barrier(a, 3, Cell::character_bits);
    if (!a.varies()) b.varies() ? x.mov(x.memory(*step.kept), b.index) : x.mov(x.memory(*step.kept), b.below);
    b.varies() ? x.mov(x86::ecx, x.element(address_words.data(), b.index, 4))
               : x.mov(x86::ecx, address_words.at(b.below));
    store_address_word(x, a, 0);
    x.mov(x.memory(x.cpu.registers.a_register), x86::al);
    x.keep_addresses(a, b);
}

void emit_modify_address(Emitter& x, const Step& step) {
    const Located a = x.locate_a(step);
    const Located b = x.locate_b(step);
    x.check_apart(a, 3, b, 3);
    x.check_barrier(b, 3, Cell::character_bits);
    b.varies() ? x.xor_(x86::ecx, x86::ecx) : x.mov(x86::ecx, x.memory(*step.kept));
    if (b.varies()) add_address(x, b);
    if (a.varies()) add_address(x, a);
    if (!a.varies()) x.add(x86::ecx, x.memory(*step.addend));
    x.cmp(x86::ecx, not_an_address);
    x.jae(x.unusual);
    x.mov(x86::eax, x86::ecx);
    x.sub(x86::eax, address_space);
    x.cmovb(x86::eax, x86::ecx);
    if (!b.varies()) x.mov(x.memory(*step.kept), x86::eax);
    x.mov(x86::ecx, x.element(address_words.data(), x86::eax, 4));

    if (step.keeps_registers) {  // as `steps_back`
        x.load_piece(x86::rax, a, {0, 1});
        x.mov(x.memory(x.cpu.registers.a_register), x86::al);
        x.mov(x86::eax, x86::ecx);
        x.shr(x86::eax, 16);
        x.xor_(x86::al, x.cells(a, 2, 1));
        x.xor_(x86::al, x.cells(b, 2, 1));
        x.and_(x86::eax, 020);
        x.shr(x86::eax, 3);
        b.varies() ? x.add(x86::eax, b.index) : x.add(x86::eax, b.below);
        x.keep_addresses(a, {});
        x.mov(x.memory(x.cpu.registers.b), x86::eax);
    }
    store_address_word(x, b, zone_bits);
}

void emit_renumber(Emitter& x, const Step& step) {
    x.xor_(x86::ecx, x86::ecx);
    add_address(x, {.below = step.a.below}, *step.values);
    x.mov(x.memory(*step.kept), x86::ecx);
}

}  // namespace ispra::simulator::fast
