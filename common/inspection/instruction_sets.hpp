#pragma once

#include <optional>
#include <span>
#include <vector>

#include "common/machine/instruction.hpp"
#include "common/machine/machine_type.hpp"
#include "common/object/memory_image.hpp"

namespace ispra::inspection {

/// What a disassembly must know of a machine's instructions.
struct InstructionSet {
    /// The instruction that a field starts with. It is empty unless a statement assembles to it.
    std::span<const Cell> (*instruction_in)(std::span<const Cell> field);

    /// Where control may go from an instruction, as far as it shows without running.
    std::vector<Address> (*successors)(Address first, std::span<const Cell> instruction);

    std::optional<Disassembly> (*text)(std::span<const Cell> instruction, Charset charset,
                                       const AddressNamer& namer);

    /// Whether the assembler puts a word mark after an instruction that has nothing there.
    bool gains_closing_mark;
};

const InstructionSet& instruction_set(MachineType machine);

/// The whole address space of the machine, with nothing loaded.
MemoryImage blank_image(MachineType machine);

/// The same with every overlay of a program, each on top of those before it.
MemoryImage image_of(const ObjectProgram& program, MachineType machine);

}  // namespace ispra::inspection
