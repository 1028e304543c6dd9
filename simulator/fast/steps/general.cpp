#include "simulator/fast/guards/reach.hpp"
#include "simulator/fast/kernels/add.hpp"
#include "simulator/fast/kernels/addresses.hpp"
#include "simulator/fast/kernels/editing.hpp"
#include "simulator/fast/kernels/logic.hpp"
#include "simulator/fast/kernels/moves.hpp"
#include "simulator/fast/kernels/multiply_divide.hpp"
#include "simulator/fast/steps/flow.hpp"

// With a sanitizer's checks in it, a whole copy of each kernel takes too long to compile.
#if defined(ISPRA_SANITIZED)
#define ISPRA_FLATTEN
#else
#define ISPRA_FLATTEN [[gnu::flatten]]
#endif

namespace ispra::simulator::fast {
namespace {

[[gnu::always_inline]] inline bool load_register(Execution& e, const Context& context, const Operand& operand,
                                                 Address& address) {
    const int sum = operand.base + (operand.varies() ? operand.number->value() : 0);
    address = Address(sum);
    if (operand.text == nullptr) [[likely]]
        return true;
    if (sum < not_an_address) [[likely]] {
        address = Address(wrapped_sum(sum));
        e.cycles += operand.indexing;
    } else if (context.reads_any_address) {
        address = effective_address(e, address_in_instruction(operand.text));
    }
    return address.value() < context.address_limit;
}

template <typename Kernel>
bool suits(const Execution& e) {
    const int size = e.cpu.storage.size();
    return (Kernel::a_room == unused || has_room(e.a, Kernel::a_room, size)) &&
           (Kernel::b_room == unused || has_room(e.b, Kernel::b_room, size)) && Kernel::are_apart(e.a, e.b);
}

[[gnu::noinline]] bool is_allowed(const Processor& cpu, const Step* step, Address a, Address b) {
    const Site& site = *step->site;
    const Context& context = *step->context;
    if (context.claims.has_watches() && may_store_into_watched(context.claims, cpu.storage, site.op, a, b))
        return false;
    return context.rules == nullptr || !context.rules->concern(site.op) ||
           context.rules->pass_fields(cpu.storage, site.op, site.length, a, b);
}

/// Returns false if the store has changed translated code.
template <Op op>
bool absorb_store(Context& context, Positions stored) {
    constexpr Bits bits = bits_stored_by(op);
    if (bits == 0 || !context.claims.bars(stored, bits) || context.claims.absorb(stored)) [[likely]]
        return true;
    context.changed_code.take_in(stored);
    return false;
}

template <typename Kernel>
[[gnu::noinline]] ISPRA_FLATTEN Tally general(Processor& cpu, const Step* step, Tally tally) {
    Site& site = *step->site;
    Context& context = *step->context;
    Execution e{cpu,         site.op,           site.length == 1,     context.vectors,
                &site.hints, context.addresses, &context.interruption};
    e.a_register = *site.last_read;
    if (!load_register(e, context, site.a, e.a)) return miss(cpu, step, tally);
    e.b = e.a;
    if (!site.b_is_a && !load_register(e, context, site.b, e.b)) return miss(cpu, step, tally);
    if ((context.rules != nullptr || context.claims.has_watches()) && !is_allowed(cpu, step, e.a, e.b))
        return miss(cpu, step, tally);

    if (!suits<Kernel>(e) || !Kernel::perform(e)) [[unlikely]] {
        if constexpr (HasOtherwise<Kernel>) ISPRA_JUMP general<typename Kernel::Otherwise>(cpu, step, tally);
        return miss(cpu, step, tally);
    }
    keep_registers<true, true>(cpu, e.a, e.branches ? site.b_after_branch : e.b, e.a_register);
    spend_extra(step, tally, e.cycles);

    bool is_code_intact = absorb_store<Kernel::op>(context, e.stored);
    if constexpr (bits_stored_by(Kernel::op) == Cell::word_mark_bit)
        is_code_intact &= absorb_store<Kernel::op>(context, {e.a + 1, e.a + 1});
    if (!is_code_intact) [[unlikely]] {
        pass_through(cpu, *step->exit, tally);
        if (e.branches) cpu.registers.i = e.a;
        return tally;
    }
    if (!e.branches) ISPRA_JUMP go_on(cpu, step, tally);
    const Step* block = leave_for(e.a, cpu, step, tally);
    ISPRA_JUMP enter(cpu, block, tally);
}

Handler branch_handler(int length) {
    if (length == 4) return general<Branch>;
    return length == 5 ? general<BranchOnIndicator> : general<BranchOnPosition<Op::branch>>;
}

Handler handler_for(Op op, int length) {
    switch (op) {
    case Op::add:
    case Op::subtract: return general<ShortAdd>;
    case Op::zero_and_add:
    case Op::zero_and_subtract: return general<ShortZeroAndAdd>;
    case Op::multiply: return general<ShortMultiply>;
    case Op::divide: return general<ShortDivide>;
    case Op::modify_address: return general<ModifyAddress>;
    case Op::store_a_address: return general<StoreAddress<Op::store_a_address>>;
    case Op::store_b_address: return general<StoreAddress<Op::store_b_address>>;
    case Op::move: return general<ShortMove>;
    case Op::load: return general<ShortLoad>;
    case Op::move_numeric: return general<MoveBits<Op::move_numeric>>;
    case Op::move_zone: return general<MoveBits<Op::move_zone>>;
    case Op::move_record: return general<MoveRecord>;
    case Op::move_suppress_zeros: return general<ShortSuppress>;
    case Op::edit: return general<ShortEdit>;
    case Op::compare: return general<ShortCompare>;
    case Op::clear_storage: return length >= 7 ? general<ClearStorage<true>> : general<ClearStorage<false>>;
    case Op::set_word_mark: return general<Mark<Op::set_word_mark>>;
    case Op::clear_word_mark: return general<Mark<Op::clear_word_mark>>;
    case Op::branch: return branch_handler(length);
    case Op::branch_word_mark_zone: return general<BranchOnPosition<Op::branch_word_mark_zone>>;
    case Op::branch_bit_equal: return general<BranchOnPosition<Op::branch_bit_equal>>;
    default: return nullptr;
    }
}

}  // namespace

Handler general_handler(const Processor& cpu, const Instruction& instruction) {
    const int length = instruction.length;
    if (instruction.op == Op::no_operation) return general<NoOperation>;
    const auto feature = find_operation(instruction.op)->feature;
    if (length == 2 || length == 3 || length == 6 || (feature && !cpu.has(*feature)) ||
        works_device(instruction) || moves_binary(instruction))
        return nullptr;
    return handler_for(instruction.op, length);
}

Handler general_handler_for_fields(const Storage& storage, const Fetched& fetched, Handler usual) {
    const auto length_at = [&](Address units) {
        return storage.holds(units) ? TwoSets::at(storage.at(units)).length() : 0;
    };
    const int b_length = length_at(fetched.registers.b);
    const bool a_is_long = length_at(fetched.registers.a) > lane_count;
    const bool b_is_long = b_length > lane_count;
    switch (fetched.instruction.op) {
    case Op::add:
    case Op::subtract:
        if (is_medium(b_length)) return general<MediumAdd>;
        return b_is_long ? general<LongAdd> : usual;
    case Op::zero_and_add:
    case Op::zero_and_subtract: return b_is_long ? general<MediumZeroAndAdd> : usual;
    case Op::move: return a_is_long && b_is_long ? general<LongMove> : usual;
    case Op::load: return a_is_long ? general<LongLoad> : usual;
    default: return usual;
    }
}

}  // namespace ispra::simulator::fast
