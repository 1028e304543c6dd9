#include "simulator/fast/direct_fetch.hpp"

#include "simulator/fast/fetch.hpp"

namespace ispra::simulator::fast {
namespace {

/// Loads an address register from a whole address.
bool load_address(Execution& e, const Cell* text, AddressField& field, Address& address) {
    field = {text[0].character(), text[1].character(), text[2].character()};
    if (address_in_instruction(text) >= not_an_address) {
        address = garbled(field);
        // A blank would count as zero in an indexed address.
        return numeric(field[0]) != 0 && numeric(field[1]) != 0 && numeric(field[2]) != 0;
    }
    address = live_address(e, text);
    return address.value() < address_space && (zone(field[1]) == Zone::none || e.cpu.has(Feature::indexing));
}

/// Loads one from a d-character, which the machine takes for the start of an address.
void load_d_character(Character d, AddressField& field, Address& address) {
    field[0] = d;
    address = garbled(field);
}

}  // namespace

bool fetch_directly(Processor& cpu, Fetched& fetched) {
    const Address at = cpu.registers.i;
    if (at == Address(0) || !cpu.storage.holds(at)) return false;
    const Cell* text = cpu.storage.at(at);
    const int length = length_up_to_eight(text);
    Execution e{cpu, op_of(text->character())};
    if (!text->word_mark() || length == 3 || length == 6 || length > 8 || !cpu.storage.holds(at + length) ||
        e.op == Op::store_a_address || find_operation(e.op) == nullptr)
        return false;

    Instruction& instruction = fetched.instruction;
    Registers& registers = fetched.registers;
    registers = cpu.registers;
    registers.i += length;
    if (length > 1) registers.a_register = text[length - 1];
    instruction = {.address = at, .op = e.op, .length = length, .d = registers.a_register.character()};

    if (length == 2) load_d_character(instruction.d, instruction.a_field, registers.a);
    if (length >= 4 && !load_address(e, text + 1, instruction.a_field, registers.a)) return false;
    if (length > 1 && !keeps_b_address(e.op)) registers.b = registers.a;
    if (length == 5) load_d_character(instruction.d, instruction.b_field, registers.b);
    if (length >= 7 && !load_address(e, text + 4, instruction.b_field, registers.b)) return false;
    fetched.time = Cycles(length + 1) + e.cycles;
    return true;
}

}  // namespace ispra::simulator::fast
