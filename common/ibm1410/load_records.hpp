#pragma once

#include <span>

#include "common/characters/cell.hpp"

// What a card or a tape record that is read in load mode can be seen to hold.
namespace ispra::ibm1410 {

/// What the read stores. A word separator marks the next character, and two of them store one. A separator
/// with nothing after it is lost.
Cells cells_loaded(std::span<const Character> record);

/// Whether the record can start a 1410 from position 1: it opens with instructions, and one of them has
/// addresses that no 1401 has.
bool is_bootstrap(std::span<const Character> record);

/// The same for a record that is in storage.
bool opens_bootstrap(std::span<const Cell> cells);

/// Whether it opens as IBM's object cards do, with a marked address and a marked count of five digits each.
bool has_object_heading(std::span<const Character> record);

/// Whether a deck that has this as its first card holds a 1410's program, with a loader or without.
inline bool opens_object_deck(std::span<const Character> card) {
    return is_bootstrap(card) || has_object_heading(card);
}

}  // namespace ispra::ibm1410
