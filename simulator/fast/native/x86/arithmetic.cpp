// The same sums as in steps/arithmetic.cpp, in vector registers. The A field is in xmm0 and the B field in
// xmm1.

#include "simulator/fast/native/x86/digits.hpp"

namespace ispra::simulator::fast {
namespace {

using x86::xmm0, x86::xmm1, x86::xmm2, x86::xmm3, x86::xmm4, x86::xmm5;

/// Puts the units in the first lane, or back in the last.
constexpr Sixteen reversing(int length) {
    return for_each_lane([=](int lane) { return lane < length ? length - 1 - lane : no_lane; });
}

/// Checks both fields, and leaves the A field's sign in eax, as the operation takes it.
Located take_fields(Emitter& x, const Step& step, bool computes) {
    const Located a = x.locate_a(step);
    Located b = x.locate_b(step);
    x.check_apart(a, step.a_length, b, step.length);
    x.check_barrier(b, step.length, Cell::character_bits);
    x.load_field(xmm0, a, step.a_length);
    x.load_field(xmm1, b, step.length);
    check_field(x, xmm0, step.a_mark, computes);
    check_field(x, xmm1, Cell::word_mark_bit, computes);

    const x86::Mem a_register = x.memory(x.cpu.registers.a_register);
    step.a_length < step.length ? x.mov(a_register, code(digit(0))) : x.vpextrb(a_register, xmm0, 0);
    x.keep_addresses(a, b);
    load_sign(x, x86::rax, a, step.a_length - 1);
    if (step.subtracts) x.xor_(x86::eax, sign_difference);
    return b;
}

/// Turns the raw sum or difference in xmm4 into characters in xmm4, in the field's own order.
void settle_digits(Emitter& x, int length) {
    x.vpaddb(xmm5, xmm4, x.constant(in_lanes(0, length, 10)));
    x.vpminub(xmm4, xmm4, xmm5);
    look_up(x, xmm4, code_of_value, xmm4);
    x.vpshufb(xmm4, xmm4, x.constant(reversing(length)));
}

/// The host carries within each half of the register, but not from one to the other.
void carry_between_halves(Emitter& x, bool borrows) {
    if (!borrows) x.vpandn(xmm5, xmm4, x.constant(in_lanes(7, 8, 0x80)));
    x.vpsrlq(xmm5, borrows ? xmm4 : xmm5, 63);
    x.vpslldq(xmm5, xmm5, 8);
    borrows ? x.vpsubq(xmm4, xmm4, xmm5) : x.vpaddq(xmm4, xmm4, xmm5);
}

/// The digits' values are in xmm2 and xmm3.
void add_true(Emitter& x, const Step& step) {
    const int length = step.length;
    x.vpaddb(xmm2, xmm2, x.constant(in_lanes(0, length, 256 - 10)));
    x.vpaddq(xmm4, xmm3, xmm2);
    if (length > longest_word) carry_between_halves(x, false);

    // A carry out of the field turns on overflow, and adds one to the high-order zones.
    x.vpshufb(xmm2, xmm4, x.constant(moving(length - 1, 0, 1)));
    x.vpandn(xmm2, xmm2, x.constant(in_lanes(0, 1, 0x80)));
    x.vpmovmskb(x86::eax, xmm2);
    x.or_(x.memory(x.cpu.indicators.overflow), x86::al);
    x.vpsrlw(xmm2, xmm2, 3);
    if (step.a_length == length) {
        x.vpand(xmm0, xmm0, x.constant(in_lanes(0, 1, zone_bits)));
        x.vpaddb(xmm2, xmm2, xmm0);
    }
    x.vpaddb(xmm1, xmm1, xmm2);
    x.vpand(xmm1, xmm1, x.constant(in_lanes(0, 1, zone_bits) | in_lanes(length - 1, length, zone_bits)));
    x.vpor(xmm1, xmm1, x.constant(first_mark));
    settle_digits(x, length);
}

void subtract_values(Emitter& x, const x86::Xmm& from, const x86::Xmm& taken, int length) {
    x.vpsubq(xmm4, from, taken);
    if (length > longest_word) carry_between_halves(x, true);
}

/// The B field's sign is in ecx.
void add_complement(Emitter& x, const Step& step) {
    const int length = step.length;
    const asmjit::Label is_true_figure = x.newLabel();
    subtract_values(x, xmm3, xmm2, length);
    x.vpmovmskb(x86::eax, xmm4);
    settle_digits(x, length);
    x.test(x86::eax, 1U << (length - 1));
    x.jz(is_true_figure);

    x.vpor(xmm4, xmm4, x.constant(first_mark));
    x.vpextrb(x.memory(x.cpu.registers.a_register), xmm4, 0);
    x.spend_extra(step, Cycles(3 * length));
    x.xor_(x86::ecx, sign_difference);
    subtract_values(x, xmm2, xmm3, length);
    settle_digits(x, length);

    x.bind(is_true_figure);
    x.vmovdqa(xmm1, x.constant(first_mark));
    x.vpinsrb(xmm1, xmm1, x86::ecx, length - 1);
}

}  // namespace

void emit_add(Emitter& x, const Step& step) {
    if (step.length == 1) {  // it has rules of its own
        x.jmp(x.unusual);
        return;
    }
    const Located b = take_fields(x, step, true);
    load_sign(x, x86::rcx, b, step.length - 1);
    look_up(x, xmm2, value_of_code, xmm0);
    x.vpshufb(xmm3, x86::xmm7, xmm1);
    if (step.a_length > 1) x.vpshufb(xmm2, xmm2, x.constant(reversing(step.a_length)));
    x.vpshufb(xmm3, xmm3, x.constant(reversing(step.length)));

    // Either way leaves the digits in xmm4, and the zones and word mark in xmm1.
    const asmjit::Label store = x.newLabel();
    const auto usual = step.subtracts ? add_complement : add_true;
    const auto other = step.subtracts ? add_true : add_complement;
    x.cmp(x86::eax, x86::ecx);
    x.j(step.subtracts ? x86::CondCode::kE : x86::CondCode::kNE, x.aside([&x, &step, other, store] {
        other(x, step);
        x.jmp(store);
    }));
    usual(x, step);
    x.bind(store);
    x.vpor(xmm4, xmm4, xmm1);
    x.store_field(b, step.length, xmm4);
}

void emit_zero_and_add(Emitter& x, const Step& step) {
    const int zeros = step.length - step.a_length;
    const Located b = take_fields(x, step, false);
    x.vpand(xmm0, xmm0, x.constant(in_lanes(0, lane_count, numeric_bits)));
    if (zeros > 0) x.vpshufb(xmm0, xmm0, x.constant(moving(0, zeros, step.a_length)));
    x.vpor(xmm0, xmm0, x.constant(first_mark | in_lanes(0, zeros, code(digit(0)))));
    x.vmovd(xmm1, x86::eax);
    x.vpslldq(xmm1, xmm1, step.length - 1);
    x.vpor(xmm0, xmm0, xmm1);
    x.store_field(b, step.length, xmm0);
}

}  // namespace ispra::simulator::fast
