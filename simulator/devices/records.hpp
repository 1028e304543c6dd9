#pragma once

// How a record stands in storage and on its medium, on the 1401 and the 1410 alike.

#include <cstring>
#include <span>

#include "common/characters/cell.hpp"
#include "common/media/tape_block.hpp"

namespace ispra::simulator {

/// In load mode word marks travel with the characters. In move mode they stay in storage.
enum class TransferMode : std::uint8_t { move, load };

enum class Direction : std::uint8_t { read, write };

/// How many of `cells` come before a group mark with a word mark; all of them if there is none.
inline int length_to_group_mark(std::span<const Cell> cells) {
    const void* mark =
        cells.empty() ? nullptr : std::memchr(cells.data(), group_mark_word_mark.bits(), cells.size());
    return static_cast<int>(mark == nullptr ? cells.size() : static_cast<const Cell*>(mark) - cells.data());
}

/// Each word separator becomes a word mark on the character after it. One with nothing after it stays.
void apply_separators(Cells& cells);

/// In even parity a frame with no bits would be invisible, so a blank travels as the A bit.
constexpr Character blank_frame(Parity parity) { return parity == Parity::even ? alternate_blank : blank; }

}  // namespace ispra::simulator
