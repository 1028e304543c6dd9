#pragma once

#include <bit>
#include <vector>

#include "common/characters/character.hpp"

namespace ispra {

/// One position of core storage: a character, its word mark and its check bit.
class Cell {
public:
    static constexpr std::uint8_t character_bits = 077;
    static constexpr std::uint8_t word_mark_bit = 0100;
    /// Stands for "the check bit is wrong", so that ordinary stores need not work out parity.
    static constexpr std::uint8_t bad_parity_bit = 0200;

    constexpr Cell() = default;
    constexpr explicit Cell(Character character, bool word_mark = false)
        : bits_(code(character) | (word_mark ? word_mark_bit : 0)) {}

    static constexpr Cell from_bits(unsigned bits) {
        Cell cell;
        cell.bits_ = static_cast<std::uint8_t>(bits);
        return cell;
    }

    constexpr std::uint8_t bits() const { return bits_; }
    constexpr Character character() const { return character_of(bits_); }
    constexpr bool word_mark() const { return (bits_ & word_mark_bit) != 0; }
    constexpr bool bad_parity() const { return (bits_ & bad_parity_bit) != 0; }

    /// The C bit, which makes the number of bits odd unless the parity is bad.
    constexpr bool check_bit() const { return std::popcount(bits_) % 2 == 0; }

    constexpr Cell with(Character other) const { return Cell(other, word_mark()); }
    constexpr Cell with_word_mark(bool on) const { return Cell(character(), on); }
    constexpr Cell with_bad_parity() const { return from_bits(bits_ | bad_parity_bit); }

    constexpr bool operator==(const Cell&) const = default;

private:
    std::uint8_t bits_ = 0;
};

using Cells = std::vector<Cell>;

/// A group mark with a word mark: the end of an input-output area.
inline constexpr Cell group_mark_word_mark{group_mark, true};

}  // namespace ispra
