#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

/// The machine has no check on length as such, but half an address is never what was meant.
void check_length(const Instruction& instruction) {
    if (instruction.op == Op::no_operation || instruction.op == Op::halt) return;
    const bool takes_d_alone = find_operation(instruction.op)->suits_length(2);
    if (instruction.length == 3 || instruction.length == 6 || (instruction.length == 2 && !takes_d_alone)) {
        stop_machine(Cause::invalid_length,
                     fmt::format("the instruction is {} characters long", instruction.length),
                     Light::storage_address);
    }
}

}  // namespace

bool works_device(const Instruction& instruction) {
    const Op op = instruction.op;
    if (op == Op::move || op == Op::load)
        return instruction.has_b_address() && names_device(instruction.a_field[0]);
    return op <= Op::start_punch_feed || op == Op::control_unit || op == Op::control_carriage ||
           op == Op::select_stacker;
}

bool moves_binary(const Instruction& instruction) {
    return instruction.op == Op::move && instruction.length >= 8 && !works_device(instruction) &&
           (instruction.d == 'A'_bcd || instruction.d == 'B'_bcd);
}

void execute(Processor& cpu) {
    const Instruction& instruction = cpu.instruction();
    if (const auto feature = find_operation(instruction.op)->feature) cpu.require(*feature);
    check_length(instruction);
    if (works_device(instruction)) return cpu.io().perform(cpu);

    switch (instruction.op) {
    case Op::add: return add(cpu);
    case Op::subtract: return subtract(cpu);
    case Op::zero_and_add: return zero_and_add(cpu);
    case Op::zero_and_subtract: return zero_and_subtract(cpu);
    case Op::multiply: return multiply(cpu);
    case Op::divide: return divide(cpu);
    case Op::modify_address: return modify_address(cpu);
    case Op::store_a_address: return store_a_address(cpu);
    case Op::store_b_address: return store_b_address(cpu);
    case Op::move: return moves_binary(instruction) ? move_binary(cpu) : move_characters(cpu);
    case Op::load: return load_characters(cpu);
    case Op::move_numeric: return move_numeric(cpu);
    case Op::move_zone: return move_zone(cpu);
    case Op::move_record: return move_record(cpu);
    case Op::move_suppress_zeros: return move_and_suppress_zeros(cpu);
    case Op::move_insert_zeros:
        stop_machine(Cause::unsupported,
                     "move and insert zeros is not simulated: no source settles its rules");
    case Op::edit: return move_and_edit(cpu);
    case Op::compare: return compare(cpu);
    case Op::clear_storage: return clear_storage(cpu);
    case Op::set_word_mark: return set_word_mark(cpu);
    case Op::clear_word_mark: return clear_word_mark(cpu);
    case Op::branch: return branch(cpu);
    case Op::branch_word_mark_zone: return branch_if_word_mark_or_zone(cpu);
    case Op::branch_bit_equal: return branch_if_bit_equal(cpu);
    case Op::halt: cpu.registers.branch_on_start = instruction.length == 4; return;
    default: return;  // no operation
    }
}

}  // namespace ispra::simulator
