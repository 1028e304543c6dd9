#include "simulator/fast/decoder.hpp"

#include "simulator/fast/choice.hpp"
#include "simulator/fast/fetch.hpp"

namespace ispra::simulator::fast {
namespace {

/// After this many, the instruction gets a kernel for fields of any length.
constexpr int most_misfits = 4;

bool may_have_kernel(const Processor& cpu, Cell op_cell) {
    const Op op = op_of(op_cell.character());
    const Operation* operation = find_operation(op);
    if (!op_cell.word_mark() || operation == nullptr || op <= Op::start_punch_feed) return false;
    const Model& model = cpu.model();
    return (!operation->feature || cpu.has(*operation->feature)) &&
           !(model.rules && model.rules->concern(op));
}

/// Learns why the handler gave back: another instruction is here, this one has been rewritten, or its fields
/// were not what the kernel expected.
void note_change(Slot& slot, const Cell* text, int length) {
    const std::uint64_t changes = load_word<8>(text) ^ slot.text;
    if (length != slot.length || cell_in(changes, 0) != Cell()) {
        slot.length = length;
        slot.misfits = 0;
        slot.rewritten = false;
    } else if (!slot.rewritten && length <= 8 && changes << (64 - 8 * compared_length(length)) != 0) {
        slot.rewritten = true;
    } else if (slot.misfits < most_misfits) {
        ++slot.misfits;
    }
}

bool decode_operand(const Processor& cpu, const Cell* field, std::uint16_t& address, std::uint8_t& index) {
    const int value = address_in_instruction(field);
    if (value >= not_an_address) return false;
    const auto tag = static_cast<Index>(value >> tag_shift);
    address = value % (1 << tag_shift);
    index = tag == Index::none ? 0 : index_register(tag).value() - 2;
    return (index == 0 || cpu.has(Feature::indexing)) && (!cpu.model().rules || address < cpu.storage.size());
}

bool decode_operands(const Processor& cpu, Slot& slot, const Cell* text) {
    slot.a_index = slot.b_index = 0;
    slot.b_after_branch = cpu.has(Feature::store_address) ? cpu.registers.i + slot.length : garbled({});
    return (slot.length < 4 || decode_operand(cpu, text + 1, slot.a, slot.a_index)) &&
           (slot.length < 7 || decode_operand(cpu, text + 4, slot.b, slot.b_index));
}

Addressing addressing_of(const Processor& cpu, const Slot& slot) {
    // A live handler takes any address as it comes, which not every model allows.
    if (slot.rewritten && slot.length > 1 && !cpu.model().rules && cpu.has(Feature::indexing))
        return Addressing::live;
    if (slot.a_index != 0) return slot.b_index != 0 ? Addressing::indexed_both : Addressing::indexed_a;
    return slot.b_index != 0 ? Addressing::indexed_b : Addressing::fixed;
}

/// The addresses that the instruction would use now.
Decoded decoded_now(Processor& cpu, const Slot& slot, const Cell* text) {
    Execution e{.cpu = cpu, .op = op_of(text->character()), .addresses = slot.addresses};
    e.a = slot.length >= 4 ? live_address(e, text + 1) : cpu.registers.a;
    e.b = slot.length >= 7 ? live_address(e, text + 4) : cpu.registers.b;
    if (slot.length == 4 && !keeps_b_address(e.op)) e.b = e.a;
    e.a_register = text[slot.length - 1];
    return {e, slot.length, addressing_of(cpu, slot), slot.misfits < most_misfits};
}

/// Null if the instruction has no kernel.
Handler decode_afresh(Processor& cpu, Slot& slot, const Cell* text, int length) {
    const Address at = cpu.registers.i;
    note_change(slot, text, length);
    if (at == Address(0) || !cpu.storage.holds(at + length) || length == 2 || length == 3 || length == 6 ||
        length > 8 || !may_have_kernel(cpu, *text) || !decode_operands(cpu, slot, text))
        return nullptr;
    if (slot.a < cpu.storage.size()) slot.target = &slot - slot.position + slot.a;
    if (op_of(text->character()) == Op::edit && !slot.hints.edit)
        slot.hints.edit = std::make_unique<EditPlan>();
    return choose_handler(decoded_now(cpu, slot, text));
}

}  // namespace

bool decode(Processor& cpu, Slot& slot) {
    const Cell* text = cpu.storage.at(cpu.registers.i);
    const Word changes = load_word<8>(text) ^ slot.text;
    const bool had_kernel = slot.handler != give_back;
    if (changes == 0 && !had_kernel) return false;

    const int length = length_up_to_eight(text);
    const bool only_op_changed = changes != 0 && changes <= 0xFF && length == slot.length && had_kernel;
    const Handler known = only_op_changed && *text == slot.other_op ? slot.other_handler : nullptr;
    slot.other_handler = only_op_changed ? slot.handler : nullptr;
    slot.other_op = cell_in(slot.text, 0);

    const Handler handler = known != nullptr ? known : decode_afresh(cpu, slot, text, length);
    slot.text = load_word<8>(text);
    slot.handler = handler != nullptr ? handler : give_back;
    return handler != nullptr;
}

}  // namespace ispra::simulator::fast
