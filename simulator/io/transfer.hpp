#pragma once

// What the devices addressed by M and L share: an area that runs from the B address to a group mark with a
// word mark.

#include <cstring>

#include "simulator/io/refusals.hpp"

namespace ispra::simulator {

/// In load mode word marks travel with the characters. In move mode they stay in storage.
enum class TransferMode : std::uint8_t { move, load };

inline TransferMode transfer_mode(const Processor& cpu) {
    return cpu.instruction().op == Op::load ? TransferMode::load : TransferMode::move;
}

enum class Direction : std::uint8_t { read, write };

/// Stops the machine unless the d-character is R or W.
inline Direction direction_of(const Processor& cpu) {
    if (cpu.instruction().d == 'R'_bcd) return Direction::read;
    if (cpu.instruction().d == 'W'_bcd) return Direction::write;
    refuse_d_character(cpu);
}

/// How many of `cells` come before a group mark with a word mark; all of them if there is none.
inline int length_to_group_mark(std::span<const Cell> cells) {
    const void* mark =
        cells.empty() ? nullptr : std::memchr(cells.data(), group_mark_word_mark.bits(), cells.size());
    return static_cast<int>(mark == nullptr ? cells.size() : static_cast<const Cell*>(mark) - cells.data());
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

/// Each word separator becomes a word mark on the character after it. One with nothing after it stays.
void apply_separators(Cells& cells);

}  // namespace ispra::simulator
