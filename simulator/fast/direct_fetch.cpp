#include "simulator/fast/direct_fetch.hpp"

#include <algorithm>

#include "common/machine/instruction.hpp"
#include "simulator/fast/kernels/kernel.hpp"

namespace ispra::simulator::fast {
namespace {

/// Only a NOP over several other instructions is likely to come near this.
constexpr int longest_instruction = 40;

/// Loads an address register from `count` characters. Fewer than three are taken for the start of an address.
bool load_address(Execution& e, const Cell* text, int count, AddressField& field, Address& address) {
    for (int place = 0; place < std::min(count, 3); ++place) field[place] = text[place].character();
    address = garbled(field);
    if (count < 3) return true;
    const bool is_tagged = zone(field[1]) != Zone::none;
    if (address_in_instruction(text) >= not_an_address)  // a blank would count as zero in an indexed address
        return !is_tagged || std::ranges::any_of(field, [](Character each) { return numeric(each) > 10; });
    address = live_address(e, text);
    return !is_tagged || e.cpu.has(Feature::indexing);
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
