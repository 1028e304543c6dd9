#include <algorithm>

#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/fast/native/x86/kernels.hpp"

namespace ispra::simulator::fast {
namespace {

/// More than a print line. The whole field is held in vector registers, so it may overlap its copy.
constexpr int longest_move = 9 * lane_count;

x86::Xmm holder_of(int offset) { return x86::xmm(7 + (offset + lane_count - 1) / lane_count); }

}  // namespace

bool emit_long_move(Emitter& x, const Step& step) {
    const Site& site = *step.site;
    const int length = site.hints.long_length;
    const bool is_fixed = !site.a.varies() && !site.b.varies();
    if (length <= lane_count || length > longest_move ||
        (is_fixed && overtakes(Address(site.a.base), Address(site.b.base), length)))
        return false;
    const auto operands = locate_operands(x, site, length, length, length);
    if (!operands) return false;
    const auto& [a, b] = *operands;
    const bool is_load = site.op == Op::load;
    x.check_apart(a, length, b, length);

    // The first sixteen are in xmm0, and have the only word mark. The last sixteen may overlap those before
    // them.
    x.vmovdqu(x86::xmm0, x.cells(a, 0, lane_count));
    x.vpor(x86::xmm1, x86::xmm0, x.cells(is_load ? a : b, 0, lane_count));
    x.vpxor(x86::xmm1, x86::xmm1, x.constant(first_mark));
    for (int done = lane_count; done < length; done += lane_count) {
        const int offset = std::min(done, length - lane_count);
        x.vmovdqu(holder_of(offset), x.cells(a, offset, lane_count));
        x.vpor(x86::xmm1, x86::xmm1, holder_of(offset));
        if (!is_load) x.vpor(x86::xmm1, x86::xmm1, x.cells(b, offset, lane_count));
    }
    x.vptest(x86::xmm1, x.constant(in_lanes(0, lane_count, Cell::word_mark_bit)));
    x.jnz(x.unusual);

    x.vpextrb(x.memory(x.cpu.registers.a_register), x86::xmm0, 0);
    if (!is_load) {
        x.vpxor(x86::xmm1, x86::xmm0, x.cells(b, 0, lane_count));
        x.vpand(x86::xmm1, x86::xmm1, x.constant(first_mark));
        x.vpxor(x86::xmm0, x86::xmm0, x86::xmm1);
    }
    for (int done = 0; done < length; done += lane_count) {
        const int offset = std::min(done, length - lane_count);
        x.vmovdqu(x.cells(b, offset, lane_count), offset == 0 ? x86::xmm0 : holder_of(offset));
    }
    conclude(x, step, *operands, 0, 0, Cycles(2 * length));
    return true;
}

}  // namespace ispra::simulator::fast
