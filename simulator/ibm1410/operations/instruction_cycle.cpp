// Fetching an instruction, and choosing its operation.

#include "simulator/ibm1410/operations/arithmetic.hpp"
#include "simulator/ibm1410/operations/branches.hpp"
#include "simulator/ibm1410/operations/channel_control.hpp"
#include "simulator/ibm1410/operations/comparing.hpp"
#include "simulator/ibm1410/operations/editing.hpp"
#include "simulator/ibm1410/operations/moves.hpp"
#include "simulator/ibm1410/processor/decoder.hpp"
#include "simulator/ibm1410/processor/scan.hpp"

namespace ispra::ibm1410 {

template <bool observed>
[[gnu::always_inline]] inline Address Processor::effective_address(IndexedAddress written) {
    if (written.index == 0) return written.address;
    if constexpr (observed)
        note_reads(Phase::index, index_units(written.index) - (address_length - 1), address_length);
    const int sum = written.address.value() + storage.index_value(written.index);
    return Address(sum < 0 ? sum + address_space : sum >= address_space ? sum - address_space : sum);
}

template <bool observed>
[[gnu::always_inline]] inline void Processor::load_registers(const Decoded& decoded) {
    const Instruction& instruction = decoded.instruction;
    if constexpr (observed) note_reads(Phase::instruction, registers.i, instruction.length);
    registers.i += instruction.length;
    counts.time += timing::cycles(instruction.length);
    if (decoded.loads_a) {
        registers.a = effective_address<observed>(instruction.a);
        if (decoded.copies_a_to_b) registers.b = registers.a;
    }
    if (decoded.loads_b) registers.b = effective_address<observed>(instruction.b);
    if (decoded.loads_d) registers.d = instruction.d;
}

template <bool observed>
[[gnu::always_inline]] inline void Processor::execute(const Instruction& instruction) {
    using namespace operations;
    using Scan = BasicScan<observed>;
    Processor& cpu = *this;
    switch (const int count = instruction.length; instruction.op) {
    case Op::add:
    case Op::subtract: return add<Scan>(cpu, count, instruction.op == Op::subtract);
    case Op::zero_and_add:
    case Op::zero_and_subtract:
        return zero_and_add<Scan>(cpu, count, instruction.op == Op::zero_and_subtract);
    case Op::multiply: return multiply<Scan>(cpu, count);
    case Op::divide: return divide<Scan>(cpu, count);
    case Op::move: return move<Scan>(cpu);
    case Op::move_suppress_zeros: return suppress_zeros<Scan>(cpu);
    case Op::edit: return Editor<Scan>(cpu).edit();
    case Op::compare: return compare<Scan>(cpu);
    case Op::table_lookup: return look_up<Scan>(cpu);
    case Op::set_word_mark: return change_word_marks<Scan>(cpu, true);
    case Op::clear_word_mark: return change_word_marks<Scan>(cpu, false);
    case Op::clear_storage: return clear_storage<Scan>(cpu, count);
    case Op::store_register: return store_register<Scan>(cpu, instruction.a.address);
    case Op::halt: return halt(instruction.has_a());
    case Op::no_operation: counts.time += timing::no_operation; return;
    case Op::branch: return branch_on_indicator(cpu);
    case Op::branch_character_equal: return branch_if_character_equal<Scan>(cpu);
    case Op::branch_bit_equal: return branch_if_bit_equal<Scan>(cpu);
    case Op::branch_word_mark_zone: return branch_on_word_mark_or_zone<Scan>(cpu);
    case Op::branch_priority: return branch_on_priority(cpu);
    case Op::branch_status_1: return branch_on_status(cpu, 1);
    case Op::branch_status_2: return branch_on_status(cpu, 2);
    case Op::transfer_move:
    case Op::transfer_load:
    case Op::control_unit:
    case Op::control_carriage_1:
    case Op::control_carriage_2:
    case Op::select_stacker_1:
    case Op::select_stacker_2:
        return start_channel(cpu, instruction, effective_address<observed>(instruction.b));
    }
}

void Processor::halt(bool then_branches) {
    registers.branch_on_start = then_branches;
    if (then_branches) counts.time += timing::halt_and_branch;
    has_halted_ = true;
    end_run();
}

template <bool observed>
std::optional<Stop> Processor::run_until(std::int64_t limit, bool heeds_stop_addresses) {
    limit_ = limit;
    trap_ = Trap::none;
    has_halted_ = false;
    interrupted_at_ = -1;
    if (counts.instructions < limit_) press_start();
    Decoder& decoder = *decoder_;
    Time began{};
    try {
        for (; counts.instructions < limit_; ++counts.instructions) {
            if (heeds_stop_addresses && has_trap(registers.i, Trap::instruction)) {
                trap_ = Trap::instruction;
                break;
            }
            instruction_address_ = registers.i;
            began = counts.time;
            const Decoded& decoded = decoder.read(storage, registers.i);
            if (registers.priority_alert && decoded.is_interruptible &&
                operations::is_priority_requested(*this)) {
                operations::take_interrupt(*this);
                interrupted_at_ = counts.instructions + 1;
                continue;
            }
            load_registers<observed>(decoded);
            execute<observed>(decoded.instruction);
        }
    } catch (const simulator::Stopped& stopped) {
        Stop stop = stopped.stop();
        stop.instruction = registers.i = instruction_address_;
        counts.time = began;
        return stop;
    }
    if (has_halted_) return Stop{.cause = Cause::halt, .instruction = instruction_address_};
    return std::nullopt;
}

std::optional<Stop> Processor::step() { return run_until<true>(counts.instructions + 1, false); }

std::optional<Stop> Processor::run(std::int64_t limit) {
    const bool has_traps = !traps_.empty();
    return is_observed() ? run_until<true>(limit, has_traps) : run_until<false>(limit, has_traps);
}

}  // namespace ispra::ibm1410
