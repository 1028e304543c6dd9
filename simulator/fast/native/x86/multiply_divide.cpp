// Short fields are turned into binary numbers, as in fields/decimal.hpp, and the host multiplies or divides
// them.

#include "simulator/fast/fields/decimal.hpp"
#include "simulator/fast/native/x86/kernels.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator::fast {
namespace {

/// `value` in every group of `size` lanes.
constexpr Sixteen in_groups(int size, std::uint64_t value) {
    return for_each_lane([=](int lane) { return value >> (8 * (lane % size)); });
}

/// The digits in the two halves of `lanes` become two numbers, in `high` and `low`.
void take_numbers(Emitter& x, const x86::Xmm& lanes, const x86::Gp& high, const x86::Gp& low) {
    look_up(x, lanes, value_of_code, lanes);
    x.vpmaddubsw(lanes, lanes, x.constant(in_groups(2, 10 | 1 << 8)));
    x.vpmaddwd(lanes, lanes, x.constant(in_groups(4, 100 | 1 << 16)));
    x.vpackusdw(lanes, lanes, lanes);
    x.vpmaddwd(lanes, lanes, x.constant(in_groups(4, 10'000 | 1 << 16)));
    x.vmovd(high.r32(), lanes);
    x.vpextrd(low.r32(), lanes, 1);
}

/// The number in rax becomes the characters of a field, in xmm2. Each division is a multiplication and a
/// shift.
void give_digits(Emitter& x, int length) {
    const x86::Xmm number = x86::xmm2;
    const x86::Xmm quotient = x86::xmm3;
    const x86::Xmm product = x86::xmm4;
    x.mov(x86::r10, x86::rdx);
    x.mov(x86::rcx, x86::rax);
    x.mul(x86::rdx, x86::rax, x.constant(in_groups(8, 0xABCC'7711'8461'CEFDU), 8));
    x.shr(x86::rdx, 26);
    x.vmovq(number, x86::rdx);
    x.imul(x86::rdx, x86::rdx, eight_digits);
    x.sub(x86::rcx, x86::rdx);
    x.vpinsrq(number, number, x86::rcx, 1);
    x.mov(x86::rdx, x86::r10);

    x.vpmuludq(quotient, number, x.constant(in_groups(8, 0xD1B7'1759U)));
    x.vpsrlq(quotient, quotient, 45);
    x.vpmuludq(product, quotient, x.constant(in_groups(8, 10'000)));
    x.vpsubq(number, number, product);
    x.vpsllq(number, number, 32);
    x.vpor(number, number, quotient);

    x.vpmulhuw(quotient, number, x.constant(in_groups(2, 5243)));
    x.vpsrlw(quotient, quotient, 3);
    x.vpmullw(product, quotient, x.constant(in_groups(2, 100)));
    x.vpsubw(number, number, product);
    x.vpslld(number, number, 16);
    x.vpor(number, number, quotient);

    x.vpmulhuw(quotient, number, x.constant(in_groups(2, 6554)));
    x.vpmullw(product, quotient, x.constant(in_groups(2, 10)));
    x.vpsubw(number, number, product);
    x.vpsllw(number, number, 8);
    x.vpor(number, number, quotient);

    look_up(x, number, code_of_value, number);
    x.vpshufb(number, number, x.constant(moving(lane_count - length, 0, length)));
}

/// Leaves the sign of a product or quotient in eax, and that of the second field in ecx.
void multiply_signs(Emitter& x, const Located& a, int a_units, const Located& b, int b_units) {
    load_sign(x, x86::rax, a, a_units);
    load_sign(x, x86::rcx, b, b_units);
    x.xor_(x86::eax, x86::ecx);
    x.xor_(x86::eax, zone_bits);
}

}  // namespace

bool emit_multiply(Emitter& x, const Step& step) {
    const int a_length = step.site->hints.a_length.last();
    const int multiplier_length = step.site->hints.b_length.last();
    const int length = a_length + 1 + multiplier_length;
    if (a_length > longest_word || multiplier_length > longest_word || length > lane_count) return false;
    const auto operands = locate_operands(x, *step.site, a_length, length, length);
    if (!operands) return false;
    const auto& [a, b] = *operands;

    x.load_field(x86::xmm0, a, a_length);
    check_field(x, x86::xmm0, Cell::word_mark_bit, true);
    x.load_field(x86::xmm1, b, multiplier_length);
    check_field(x, x86::xmm1, Cell::word_mark_bit, true);
    x.load_field(x86::xmm2, {b.index, b.below + multiplier_length}, a_length + 1);
    check_field(x, x86::xmm2, 0, false);
    x.vpextrb(x.memory(x.cpu.registers.a_register), x86::xmm0, 0);

    multiply_signs(x, a, a_length - 1, b, multiplier_length - 1);
    x.vmovdqa(x86::xmm5, x.constant(first_mark));
    x.vpinsrb(x86::xmm5, x86::xmm5, x86::eax, length - 1);
    x.vpshufb(x86::xmm0, x86::xmm0, x.constant(moving(0, longest_word - a_length, a_length)));
    x.vpslldq(x86::xmm1, x86::xmm1, lane_count - multiplier_length);
    x.vpor(x86::xmm0, x86::xmm0, x86::xmm1);
    take_numbers(x, x86::xmm0, x86::rax, x86::rcx);
    x.imul(x86::rax, x86::rcx);
    give_digits(x, length);
    x.vpor(x86::xmm2, x86::xmm2, x86::xmm5);
    x.store_field(b, length, x86::xmm2);
    conclude(x, step, *operands, 0, 0, multiply_time(a_length, multiplier_length));
    return true;
}

/// The positions that are stored into hold the quotient, and then the remainder. All but the first are the
/// dividend.
bool emit_divide(Emitter& x, const Step& step) {
    const int a_length = step.site->hints.a_length.last();
    const int quotient_length = step.site->hints.quotient_length;
    const int length = a_length + 1 + quotient_length;
    if (a_length > longest_word || quotient_length == 0 || length > lane_count) return false;
    const auto operands = locate_operands(x, *step.site, a_length, length, a_length + 2);
    if (!operands) return false;
    const auto& [a, b] = *operands;

    x.load_field(x86::xmm0, a, a_length);
    check_field(x, x86::xmm0, Cell::word_mark_bit, true);
    // The first B bit ends the dividend. The remainder's positions must be plain digits, as for the kernel.
    const Sixteen sign_bit = in_lanes(length - 1, length, 040);
    x.load_field(x86::xmm1, b, length);
    x.vpxor(x86::xmm2, x86::xmm1, x.constant(sign_bit));
    look_up(x, x86::xmm3, in_lanes(0, 1, 0x80) | in_lanes(11, lane_count, 0x80), x86::xmm1);
    x.vpor(x86::xmm2, x86::xmm2, x86::xmm3);
    x.vptest(x86::xmm2, x.constant(in_lanes(a_length + 1, length, 040) |
                                   in_lanes(quotient_length, length - 1, zone_bits) |
                                   in_lanes(quotient_length, length, 0x80)));
    x.jnz(x.unusual);

    multiply_signs(x, a, a_length - 1, b, length - 1);
    x.vpxor(x86::xmm5, x86::xmm5, x86::xmm5);
    x.vpinsrb(x86::xmm5, x86::xmm5, x86::eax, quotient_length - 1);
    x.vpinsrb(x86::xmm5, x86::xmm5, x86::ecx, length - 1);
    x.vpslldq(x86::xmm2, x86::xmm0, lane_count - a_length);
    take_numbers(x, x86::xmm2, x86::rax, x86::rsi);
    x.vpshufb(x86::xmm2, x86::xmm1, x.constant(moving(1, lane_count - (length - 1), length - 1)));
    take_numbers(x, x86::xmm2, x86::rax, x86::rcx);
    x.imul(x86::rax, x86::rax, eight_digits);
    x.add(x86::rax, x86::rcx);
    x.mov(x86::rcx, x86::rsi);
    x.imul(x86::rcx, x.constant(in_groups(8, powers_of_ten.at(quotient_length)), 8));
    x.cmp(x86::rax, x86::rcx);
    x.jae(x.unusual);  // an overflow, or a zero divisor

    x.vpextrb(x.memory(x.cpu.registers.a_register), x86::xmm0, 0);
    x.mov(x86::r10, x86::rdx);
    x.xor_(x86::edx, x86::edx);
    x.div(x86::rdx, x86::rax, x86::rsi);
    x.imul(x86::rax, x86::rax, powers_of_ten.at(a_length + 1));
    x.add(x86::rax, x86::rdx);
    x.mov(x86::rdx, x86::r10);
    give_digits(x, length);
    x.vpand(x86::xmm1, x86::xmm1, x.constant(in_lanes(0, length, Cell::word_mark_bit)));
    x.vpor(x86::xmm2, x86::xmm2, x86::xmm5);
    x.vpor(x86::xmm2, x86::xmm2, x86::xmm1);
    x.store_field(b, length, x86::xmm2);
    conclude(x, step, *operands, 0, quotient_length - 1, divide_time(a_length, quotient_length));
    return true;
}

}  // namespace ispra::simulator::fast
