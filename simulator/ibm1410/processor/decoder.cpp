#include "simulator/ibm1410/processor/decoder.hpp"

#include <algorithm>

namespace ispra::ibm1410 {
namespace {

bool may_be_interrupted(const Instruction& instruction) {
    switch (instruction.op) {
    case Op::store_register:
    case Op::branch_status_1:
    case Op::branch_status_2:
    case Op::branch_priority: return false;
    default: return instruction.has_a() && instruction.length != length::a;
    }
}

/// STORE ADDRESS REGISTER and the transfers see to their own addresses. Two addresses with no d-character
/// leave a blank one.
Decoded with_fetch_rules(const Instruction& instruction) {
    const bool loads_b = instruction.has_b() && !instruction.has_x();
    return {.instruction = instruction,
            .loads_a = instruction.has_a() && instruction.op != Op::store_register,
            .loads_b = loads_b,
            .copies_a_to_b = !loads_b && operation(instruction.op).doubles_address,
            .loads_d = instruction.has_d() || loads_b,
            .is_interruptible = may_be_interrupted(instruction)};
}

}  // namespace

void Decoder::fill(Entry& entry, const Storage& storage, Address address) {
    if (!storage[address].word_mark()) stop_at_bad_instruction(storage, address);
    const auto cells = instruction_cells(storage.from(address));
    const auto instruction = decode(cells);
    if (!instruction || !storage.holds(address + instruction->length))
        stop_at_bad_instruction(storage, address);

    entry = {.decoded = with_fetch_rules(*instruction)};
    std::array<Cell, sizeof(Window)> mask;
    if (cells.size() >= mask.size()) return;
    *std::fill_n(mask.begin(), cells.size(), Cell::from_bits(0xFF)) = Cell(blank, true);
    entry.mask = window_at(mask.data());
    const Window now = window_at(cells.data());
    entry.text = {now[0] & entry.mask[0], now[1] & entry.mask[1]};
}

}  // namespace ispra::ibm1410
