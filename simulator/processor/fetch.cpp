// The I-phase: one cycle for each character of the instruction, and one more to find its end.

#include "common/machine/instruction.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {
namespace {

AddressField blanks_as_zeros(AddressField field) {
    for (Character& character : field) {
        if (numeric(character) == 0) character = with_zone(digit(0), zone(character));
    }
    return field;
}

}  // namespace

void Processor::fetch() {
    read_op_code();
    for (int& position = instruction_.length;; ++position) {
        if (registers.i > storage.top())
            stop_machine(Cause::wrap_around, "the instruction ran off the top of storage",
                         Light::storage_address);
        const Cell cell = cycle(Phase::instruction, registers.i, Step::hold);
        if (ends_instruction(instruction_.op, position, cell)) break;
        ++registers.i;
        registers.a_register = cell;
        load_register(position, cell.character());
    }
    instruction_.d = registers.a_register.character();
}

void Processor::read_op_code() {
    instruction_ = {.address = registers.i, .op = instruction_.op};
    const Cell cell = cycle(Phase::instruction, registers.i, Step::hold);
    instruction_.op = op_of(cell.character());
    instruction_.length = 1;
    ++registers.i;
    if (instruction_.op == Op::store_a_address)
        registers.b = registers.a;  // before the A address replaces it
    end_cycle();

    if (!cell.word_mark())
        stop_machine(Cause::no_word_mark, "no word mark on the op code", Light::op_register);
    if (find_operation(instruction_.op) == nullptr)
        stop_machine(Cause::invalid_op, "the character is not an op code", Light::op_register);
}

void Processor::load_register(int position, Character character) {
    if (position <= 3) {
        instruction_.a_field.at(position - 1) = character;
        registers.a = position == 3 ? effective_address(instruction_.a_field) : garbled(instruction_.a_field);
        if (!keeps_b_address(instruction_.op)) registers.b = registers.a;
    } else if (position <= 6) {
        instruction_.b_field.at(position - 4) = character;
        registers.b = position == 6 ? effective_address(instruction_.b_field) : garbled(instruction_.b_field);
    }
}

/// Indexing takes a cycle for each character of the register, and goes through the adder. A blank counts as
/// zero there, in the address as in the register; a patch card of IBM's Autocoder relies on that.
Address Processor::effective_address(AddressField field) {
    const bool is_tagged = zone(field[1]) != Zone::none;
    const auto decoded = decode_address(is_tagged ? blanks_as_zeros(field) : field);
    if (!decoded || (decoded->index != Index::none && !has(Feature::indexing))) return garbled(field);
    if (decoded->index == Index::none) return decoded->address;

    Address next = index_register(decoded->index);
    const Character units = cycle(Phase::index, next, Step::down).character();
    const Character tens = cycle(Phase::index, next, Step::down).character();
    const Character hundreds = cycle(Phase::index, next, Step::down).character();
    return (decoded->address + position_named({hundreds, tens, units})).wrapped();
}

}  // namespace ispra::simulator
