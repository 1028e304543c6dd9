#pragma once

#include <vector>

#include "simulator/devices/hopper.hpp"
#include "simulator/processor/storage.hpp"

namespace ispra::simulator {

/// The card after the memory cards.
struct Transfer {
    std::optional<Address> start;  ///< empty: press the LOAD key
    /// Cards behind it that were taken in a vain search for memory cards. They belong in the hopper.
    std::vector<DeckLine> unread = {};
};

/// Fills storage from position 0 with the memory cards at the front of `cards`, or behind their MEMORY
/// marker, and reads the transfer card. Empty if the cards run out first, or a 7-8 card ends them. Throws
/// InputError at a card that makes no sense here.
std::optional<Transfer> restore_memory(Storage& storage, Hopper& cards);

/// Whether this is a memory card, or the marker before them.
bool belongs_to_saved_memory(const DeckLine& line);

// The two halves of `restore_memory`.

struct MemoryCardsRead {
    int count = 0;
    std::vector<DeckLine> following;  ///< the other cards that had to be taken
};

MemoryCardsRead store_memory_cards(std::span<Cell> storage, Hopper& cards);
std::optional<Transfer> transfer_after(const MemoryCardsRead& read, std::span<const Cell> storage);

inline MemoryCardsRead store_memory_cards(Storage& storage, Hopper& cards) {
    return store_memory_cards(storage.cells(), cards);
}
inline std::optional<Transfer> transfer_after(const MemoryCardsRead& read, const Storage& storage) {
    return transfer_after(read, storage.cells());
}

}  // namespace ispra::simulator
