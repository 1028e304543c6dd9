#include "simulator/fast/native/x86/emitter.hpp"

namespace ispra::simulator::fast {

/// A loop most often ends in a test that leaves, so the last test of a block has its exit in line.
void emit_test(Emitter& x, const Step& step, bool is_last) {
    const Located b = x.locate_b(step);
    const x86::Mem subject = b.varies() ? x.cells(b, 0, 1) : x.memory(*step.subject);
    x.keep_addresses({}, b);
    if (step.wanted == 0) {
        x.test(subject, step.mask);
    } else {
        x.movzx(x86::eax, subject);
        x.and_(x86::eax, step.mask);
        x.cmp(x86::eax, step.wanted);
    }
    const x86::CondCode leaves = step.leaves_if ? x86::CondCode::kE : x86::CondCode::kNE;
    if (!is_last) {
        x.j(leaves, x.aside([&x, &step] { x.take_exit(*step.exit); }));
        return;
    }
    const asmjit::Label stay = x.newLabel();
    x.j(x86::negateCond(leaves), stay);
    x.take_exit(*step.exit);
    x.bind(stay);
}

void emit_jump(Emitter& x, const Step& step) {
    const Located target = x.locate_a(step);
    x.mov(x.memory(x.cpu.registers.i), target.index);
    x.keep_addresses(target, {});
    x.mov(x.memory(x.cpu.registers.b), step.return_address.value());
    x.movzx(x86::eax, x.memory(*step.subject));
    x.mov(x.memory(x.cpu.registers.a_register), x86::al);
    x.count(*step.exit);
    x.enter(x.element(x.context.entries.data(), target.index, sizeof(void*)));
}

}  // namespace ispra::simulator::fast
