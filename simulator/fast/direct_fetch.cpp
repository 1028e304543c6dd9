#include "simulator/fast/direct_fetch.hpp"

#include "common/machine/instruction.hpp"
#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {
namespace {

/// Only a NOP over several other instructions is likely to come near this.
constexpr int longest_instruction = 40;

/// Loads an address register from `count` characters. Fewer than three are taken for the start of an address.
[[gnu::always_inline]] inline bool load_address(Execution& e, const Cell* text, int count,
                                                AddressField& field, Address& address) {
    field = {text[0].character(), count > 1 ? text[1].character() : blank,
             count > 2 ? text[2].character() : blank};
    const int value = count < 3 ? not_an_address : address_as_fetched(text);
    address = value < not_an_address ? effective_address(e, value) : garbled(field);
    return value < address_space || value >= not_an_address || e.cpu.has(Feature::indexing);
}

}  // namespace

bool fetch_directly(Processor& cpu, Fetched& fetched) {
    const Address at = cpu.registers.i;
    if (at == Address(0) || !cpu.storage.holds(at)) return false;
    const Cell* text = cpu.storage.at(at);
    Execution e{.cpu = cpu, .op = op_of(text->character()), .addresses = &address_in_field};
    int length = 1;
    while (length <= longest_instruction && !ends_instruction(e.op, length, text[length])) ++length;
    if (!text->word_mark() || length > longest_instruction || !cpu.storage.holds(at + length) ||
        find_operation(e.op) == nullptr)
        return false;

    Instruction& instruction = fetched.instruction;
    Registers& registers = fetched.registers;
    registers = cpu.registers;
    registers.i += length;
    if (length > 1) registers.a_register = text[length - 1];
    instruction = {.address = at, .op = e.op, .length = length, .d = registers.a_register.character()};

    if (e.op == Op::store_a_address) registers.b = registers.a;
    if (length > 1 && !load_address(e, text + 1, length - 1, instruction.a_field, registers.a)) return false;
    if (length > 1 && !keeps_b_address(e.op)) registers.b = registers.a;
    if (length > 4 && !load_address(e, text + 4, length - 4, instruction.b_field, registers.b)) return false;
    fetched.time = Cycles(length + 1) + e.cycles;
    return true;
}

}  // namespace ispra::simulator::fast
