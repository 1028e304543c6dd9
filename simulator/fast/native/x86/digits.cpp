#include "simulator/fast/native/x86/digits.hpp"

namespace ispra::simulator::fast {

void look_up(Emitter& x, const x86::Xmm& to, const Sixteen& table, const x86::Xmm& index) {
    x.vmovdqa(x86::xmm7, x.constant(table));
    x.vpshufb(to, x86::xmm7, index);
}

void check_field(Emitter& x, const x86::Xmm& cells, Bits mark, bool computes) {
    x.vpxor(x86::xmm6, cells, x.constant(in_lanes(0, 1, mark)));
    if (computes && x.context.rules != nullptr) {
        look_up(x, x86::xmm7, in_lanes(11, lane_count, Cell::word_mark_bit), cells);
        x.vpor(x86::xmm6, x86::xmm6, x86::xmm7);
    }
    x.vptest(x86::xmm6, x.constant(in_lanes(0, lane_count, Cell::word_mark_bit)));
    x.jnz(x.unusual);
}

void load_sign(Emitter& x, const x86::Gp& to, const Located& field, int offset) {
    x.load_piece(to, field, {offset, 1});
    x.movzx(to.r32(), x.element(sign_of_cell.data(), to, 1));
}

}  // namespace ispra::simulator::fast
