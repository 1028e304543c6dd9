#pragma once

// Up to eight cells as one machine word, with the high-order cell in the low byte.

#include <bit>
#include <cstring>
#include <type_traits>

#include "common/characters/cell.hpp"

namespace ispra::simulator::fast {

using Word = std::uint64_t;

inline constexpr int longest_word = sizeof(Word);

/// `byte` in each of `length` cells.
template <int length, std::uint8_t byte>
inline constexpr Word all = (0x0101'0101'0101'0101U >> (64 - 8 * length)) * byte;

template <int length>
inline constexpr Word word_marks = all<length, Cell::word_mark_bit>;

template <int length>
inline constexpr Word character_bits = all<length, Cell::character_bits>;

// A field is always loaded and stored in the same pieces, and never with its neighbours. The host can then
// pass a value straight from a store to the next load, which it cannot do when they only partly overlap.

template <int length>
using FirstPiece =
    std::conditional_t<length == 8, std::uint64_t,
                       std::conditional_t<length >= 4, std::uint32_t,
                                          std::conditional_t<length >= 2, std::uint16_t, std::uint8_t>>>;

template <int length>
Word load_word(const Cell* first) {
    FirstPiece<length> head = 0;
    constexpr int taken = sizeof head;
    std::memcpy(&head, first, taken);
    if constexpr (taken < length) return head | load_word<length - taken>(first + taken) << (8 * taken);
    return head;
}

template <int length>
void store_word(Cell* first, Word word) {
    const auto head = static_cast<FirstPiece<length>>(word);
    constexpr int taken = sizeof head;
    std::memcpy(static_cast<void*>(first), &head, taken);
    if constexpr (taken < length) store_word<length - taken>(first + taken, word >> (8 * taken));
}

/// With the units in the low byte, where carries can run upwards from it.
inline Word reversed(Word word) { return __builtin_bswap64(word); }

/// The number of the lowest byte that is not zero. There must be one.
inline int lowest_byte(Word word) {
    return static_cast<int>(static_cast<unsigned>(__builtin_ctzll(word)) / 8);
}

inline Cell cell_in(Word word, int byte) {
    return Cell::from_bits(static_cast<std::uint8_t>(word >> (8 * byte)));
}

/// Ones in the `count` highest bytes, 1 to 8: of eight cells, those of a field that ends at the last.
inline Word last_cells(int count) { return ~Word{0} << (64 - 8 * count); }

}  // namespace ispra::simulator::fast
