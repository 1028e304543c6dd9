#include "simulator/fast/native/x86/kernels.hpp"

#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {

std::optional<Operands> locate_operands(Emitter& x, const Site& site, int a_length, int b_length,
                                        int b_below) {
    const int size = x.cpu.storage.size();
    const Place a = place_of(site.a, a_length, size - a_length);
    const Place b = place_of(site.b, b_below, size - b_length - 1);  // a scan may turn round beyond the field
    const auto may_fit = [](const Place& place) {
        return place.number != nullptr || static_cast<unsigned>(place.below) < place.span;
    };
    if (!may_fit(a) || !may_fit(b)) return std::nullopt;

    const Operands operands{x.locate(a, x86::r8d), x.locate(b, x86::r9d)};
    x.look_at_barrier(operands.b, b_length, bits_stored_by(site.op));
    return operands;
}

void conclude(Emitter& x, const Step& step, const Operands& operands, int a_beyond, int b_beyond,
              Cycles time) {
    const auto keep = [&](const Address& address_register, const Located& field, int beyond) {
        if (field.varies() && beyond != 0) x.add(field.index, beyond);
        field.varies() ? x.mov(x.memory(address_register), field.index)
                       : x.mov(x.memory(address_register), field.below + beyond);
    };
    if (step.keeps_registers) {
        keep(x.cpu.registers.a, operands.a, a_beyond);
        keep(x.cpu.registers.b, operands.b, b_beyond);
    }
    x.spend_extra(step, time + step.site->a.indexing + step.site->b.indexing);
}

bool emit_kernel(Emitter& x, const Step& step) {
    const Op op = step.site->op;
    if (x.context.rules != nullptr && x.context.rules->concern(op)) return false;
    switch (op) {
    case Op::move:
    case Op::load: return emit_long_move(x, step);
    case Op::multiply: return emit_multiply(x, step);
    case Op::divide: return emit_divide(x, step);
    case Op::move_suppress_zeros: return emit_suppress(x, step);
    case Op::edit: return emit_edit(x, step);
    default: return false;
    }
}

}  // namespace ispra::simulator::fast
