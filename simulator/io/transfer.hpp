#pragma once

// What the devices addressed by M and L share: an area that runs from the B address to a group mark with a
// word mark.

#include "simulator/devices/records.hpp"
#include "simulator/io/refusals.hpp"

namespace ispra::simulator {

inline TransferMode transfer_mode(const Processor& cpu) {
    return cpu.instruction().op == Op::load ? TransferMode::load : TransferMode::move;
}

/// Stops the machine unless the d-character is R or W.
inline Direction direction_of(const Processor& cpu) {
    if (cpu.instruction().d == 'R'_bcd) return Direction::read;
    if (cpu.instruction().d == 'W'_bcd) return Direction::write;
    refuse_d_character(cpu);
}

/// B ends one past the last position that a transfer looked at.
inline void end_transfer(Processor& cpu, int positions) {
    cpu.registers.b += positions;
    if (cpu.registers.b > cpu.storage.top()) cpu.registers.b = Address(0);
}

/// The area that a write takes, without its group mark. Stops the machine if there is none.
inline std::span<const Cell> area_to_write(Processor& cpu) {
    const Address first = cpu.registers.b;
    const int length = length_to_group_mark(cpu.storage.from(first));
    cpu.check_area(first, length + 1);
    return cpu.output_area(first, length);
}

/// Stores `cells` from the B address up, as far as a group mark with a word mark allows. In move mode they
/// first take on the word marks that are there.
void store_input(Processor& cpu, std::span<Cell> cells);

}  // namespace ispra::simulator
