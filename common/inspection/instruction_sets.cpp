#include "common/inspection/instruction_sets.hpp"

#include "common/ibm1410/autocoder_text.hpp"
#include "common/ibm1410/instruction.hpp"

namespace ispra::inspection {
namespace {

std::span<const Cell> instruction_of_1401(std::span<const Cell> field) {
    const auto cells = instruction_at(field);
    const Operation* operation = find_operation(op_of(cells[0].character()));
    const bool blank_operand = cells.size() == 2 && cells[1].character() == blank;
    const bool is_one = operation != nullptr && operation->suits_length(static_cast<int>(cells.size())) &&
                        !blank_operand && ispra::disassemble(cells);
    return is_one ? cells : std::span<const Cell>();
}

std::vector<Address> successors_on_1401(Address first, std::span<const Cell> cells) {
    const Op op = op_of(cells[0].character());
    const bool card_or_print = op >= Op::read && op <= Op::start_punch_feed;
    const bool always = cells.size() == 4 ? op == Op::branch || op == Op::halt || card_or_print
                                          : cells.size() == 7 && op == Op::clear_storage;
    const bool sometimes = op == Op::branch || op == Op::branch_word_mark_zone ||
                           op == Op::branch_bit_equal || op == Op::control_carriage ||
                           op == Op::select_stacker;
    std::vector<Address> next;
    if (!always) next.push_back(first + static_cast<int>(cells.size()));
    if ((always || sometimes) && cells.size() >= 4) {
        const auto target =
            decode_address({cells[1].character(), cells[2].character(), cells[3].character()});
        if (target && target->index == Index::none) next.push_back(target->address);
    }
    return next;
}

std::optional<Disassembly> text_for_1401(std::span<const Cell> cells, Charset charset,
                                         const AddressNamer& namer) {
    if (op_of(cells[0].character()) != Op::control_unit) return ispra::disassemble(cells, charset, namer);
    // After CU, a single digit would name a tape unit.
    return ispra::disassemble(cells, charset, [](Address at) { return fmt::format("{:03}", at); });
}

std::span<const Cell> instruction_of_1410(std::span<const Cell> field) {
    return ibm1410::autocoder_text(field) ? field : std::span<const Cell>();
}

std::vector<Address> successors_on_1410(Address first, std::span<const Cell> cells) {
    const ibm1410::Instruction instruction = ibm1410::decode(cells).value();
    std::vector<Address> next;
    if (!ibm1410::always_branches(instruction)) next.push_back(first + instruction.length);
    if (ibm1410::may_branch(instruction) && instruction.a.index == 0) next.push_back(instruction.a.address);
    return next;
}

}  // namespace

const InstructionSet& instruction_set(MachineType machine) {
    static constexpr InstructionSet of_1401{instruction_of_1401, successors_on_1401, text_for_1401, false};
    static constexpr InstructionSet of_1410{instruction_of_1410, successors_on_1410, ibm1410::autocoder_text,
                                            true};
    return machine == MachineType::ibm1401 ? of_1401 : of_1410;
}

MemoryImage blank_image(MachineType machine) {
    return MemoryImage(machine == MachineType::ibm1401 ? address_space : ibm1410::address_space);
}

MemoryImage image_of(const ObjectProgram& program, MachineType machine) {
    MemoryImage image = blank_image(machine);
    for (const Overlay& overlay : program.overlays) image.load(overlay);
    return image;
}

}  // namespace ispra::inspection
