#pragma once

// A handler is an I-phase for one length and one kind of addressing, joined to one kernel.

#include "simulator/fast/fetch.hpp"

// With a sanitizer's checks in it, a copy of each kernel for each handler takes minutes to compile.
#if defined(ISPRA_SANITIZED)
#define ISPRA_FLATTEN
#else
#define ISPRA_FLATTEN [[gnu::flatten]]
#endif

namespace ispra::simulator::fast {

enum class Sequel : std::uint8_t { declined, next, branch };

template <typename Kernel, typename Form>
Sequel attempt(Processor& cpu, const Slot& slot, Tally& tally, Address& target) {
    const Cell* text = cpu.storage.at(Address(slot.position));
    if (!Form::is_unchanged(slot, text)) [[unlikely]]
        return Sequel::declined;
    Execution e{cpu, op_of(text->character()), Form::is_chained, slot.vectors, &slot.hints, slot.addresses};
    Form::load_registers(e, slot, text);
    if (!Form::template suits<Kernel, false>(e) || !Kernel::perform(e)) [[unlikely]]
        return Sequel::declined;

    cpu.registers.a = target = e.a;
    cpu.registers.b = e.branches ? slot.b_after_branch : e.b;
    cpu.registers.a_register = e.a_register;
    tally.count_instruction(e.cycles);
    return e.branches ? Sequel::branch : Sequel::next;
}

inline Tally go_on(Processor& cpu, const Slot* next, Tally tally) {
    if (tally.has_run_out()) [[unlikely]]
        return give_back(cpu, next, tally);
    return next->handler(cpu, next, tally);
}

template <typename Kernel, int length, Addressing addressing>
ISPRA_FLATTEN [[gnu::noinline]] Tally handle(Processor& cpu, const Slot* slot, Tally tally) {
    using Form = Fetch<Kernel::op, length, addressing>;
    Address target;
    const Sequel sequel = attempt<Kernel, Form>(cpu, *slot, tally, target);
    if (sequel == Sequel::next) return go_on(cpu, slot + length, tally);
    if (sequel == Sequel::branch)
        return go_on(cpu, Form::knows_a ? slot->target : slot - slot->position + target.value(), tally);
    if constexpr (HasOtherwise<Kernel>) {
        return handle<typename Kernel::Otherwise, length, addressing>(cpu, slot, tally);
    } else {
        return give_back(cpu, slot, tally);
    }
}

}  // namespace ispra::simulator::fast
