#include "simulator/fast/kernels/logic.hpp"
#include "simulator/fast/steps/flow.hpp"

namespace ispra::simulator::fast {
namespace {

Tally give_back(Processor& /*cpu*/, const Step* /*step*/, Tally tally) { return tally; }

/// An unconditional branch to an address that varies, as at the end of a subroutine.
Tally jump(Processor& cpu, const Step* step, Tally tally) {
    Address target;
    if (!locate<true>(step->a, target)) return miss(cpu, step, tally);
    keep_registers<true, true>(cpu, target, step->return_address, Cell::from_bits(*step->subject));
    const Step* block = leave_for(target, cpu, step, tally);
    ISPRA_JUMP enter(cpu, block, tally);
}

template <bool b_varies, bool leaves_if>
Tally test(Processor& cpu, const Step* step, Tally tally) {
    Bits subject = 0;
    if constexpr (b_varies) {
        Address below;
        if (!locate<true>(step->b, below)) return miss(cpu, step, tally);
        subject = field_above(cpu, below)->bits();
        cpu.registers.b = below;
    } else {
        subject = *step->subject;
    }
    if (((subject & step->mask) == step->wanted) == leaves_if) ISPRA_JUMP take_exit(cpu, step, tally);
    ISPRA_JUMP go_on(cpu, step, tally);
}

template <bool leaves_if>
Tally ask_indicator(Processor& cpu, const Step* step, Tally tally) {
    const std::optional<bool> is_on =
        try_indicator(cpu, character_of(step->wanted), step->context->interruption);
    if (!is_on) return miss(cpu, step, tally);
    if (*is_on == leaves_if) ISPRA_JUMP take_exit(cpu, step, tally);
    ISPRA_JUMP go_on(cpu, step, tally);
}

}  // namespace

const Step no_block{.handler = give_back};

Tally miss(Processor& cpu, const Step* step, Tally tally) {
    step->context->missed = step->site;
    pass_through(cpu, step->site->before, tally);
    return tally;
}

Handler exit_handler() { return take_exit; }
Handler jump_handler() { return jump; }

Handler test_handler(bool b_varies, bool leaves_if) {
    if (b_varies) return leaves_if ? test<true, true> : test<true, false>;
    return leaves_if ? test<false, true> : test<false, false>;
}

Handler indicator_handler(bool leaves_if) { return leaves_if ? ask_indicator<true> : ask_indicator<false>; }

}  // namespace ispra::simulator::fast
