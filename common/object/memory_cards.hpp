#pragma once

#include <array>
#include <span>
#include <vector>

#include "common/cards/card.hpp"
#include "common/characters/cell.hpp"

namespace ispra {

// Euratom's memory cards, which carry all of storage from one job to the next. Each holds 80 positions, from
// position 0 on: the character in rows 12 to 3 and the word mark in row 4. Column 1 also has rows 7 and 9.

using MemoryCardCells = std::array<Cell, card_columns>;

/// The MEMORY marker, then a card for each 80 positions: 100 for an 8,000-position machine.
std::vector<Card> punch_memory_cards(std::span<const Cell> storage);

/// Whether column 1 has rows 7 and 9, and there are no other holes below row 4. No marker card passes.
bool is_memory_card(const Card& card);

/// Rows 5 to 9 are ignored.
MemoryCardCells read_memory_card(const Card& card);

/// The storage that the memory cards at the start of `cards` hold, without their marker.
Cells read_memory_cards(std::span<const Card> cards);

}  // namespace ispra
