#include "common/ibm1410/instruction.hpp"

namespace ispra::ibm1410 {
namespace {

std::optional<IndexedAddress> address_in(std::span<const Cell> cells, std::size_t first) {
    AddressField field;
    for (Character& each : field) each = cells[first++].character();
    return read_address(field);
}

}  // namespace

bool may_branch(const Instruction& instruction) {
    switch (instruction.op) {
    case Op::branch:
    case Op::branch_character_equal:
    case Op::branch_bit_equal:
    case Op::branch_word_mark_zone:
    case Op::branch_priority:
    case Op::branch_status_1:
    case Op::branch_status_2: return instruction.has_a();
    default: return always_branches(instruction);
    }
}

bool always_branches(const Instruction& instruction) {
    switch (instruction.op) {
    case Op::branch: return instruction.has_a() && instruction.d == blank;
    case Op::branch_priority: return instruction.d == 'E'_bcd || instruction.d == 'X'_bcd;
    case Op::halt: return instruction.has_a();
    case Op::clear_storage: return instruction.has_b();
    default: return false;
    }
}

std::span<const Cell> instruction_cells(std::span<const Cell> cells) {
    if (cells.empty()) return cells;
    std::size_t count = 1;
    while (count < cells.size() && !cells[count].word_mark()) ++count;
    return cells.first(count);
}

std::optional<Instruction> decode(std::span<const Cell> cells) {
    const Operation* found = cells.empty() ? nullptr : find_operation(cells[0].character());
    if (found == nullptr || !found->suits_length(static_cast<int>(cells.size()))) return std::nullopt;

    Instruction instruction{.op = found->op, .length = static_cast<int>(cells.size())};
    if (instruction.has_x())
        instruction.x = {cells[1].character(), cells[2].character(), cells[3].character()};
    if (instruction.has_d()) instruction.d = cells.back().character();
    if (instruction.has_a()) {
        const auto a = address_in(cells, 1);
        if (!a) return std::nullopt;
        instruction.a = *a;
    }
    if (instruction.has_b()) {
        const auto b = address_in(cells, instruction.b_offset());
        if (!b) return std::nullopt;
        instruction.b = *b;
    }
    return instruction;
}

Cells encode(const Instruction& instruction) {
    Cells cells{Cell(op_character(instruction.op), true)};
    const auto append = [&](const auto& characters) {
        for (const Character each : characters) cells.emplace_back(each);
    };
    const Instruction shape{.op = Op::move, .length = instruction.length};
    if (shape.has_x()) append(instruction.x);
    if (shape.has_a()) append(address_field(instruction.a.address, instruction.a.index));
    if (shape.has_b()) append(address_field(instruction.b.address, instruction.b.index));
    if (shape.has_d()) cells.emplace_back(instruction.d);
    return cells;
}

}  // namespace ispra::ibm1410
