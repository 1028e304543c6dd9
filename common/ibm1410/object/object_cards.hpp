#pragma once

#include <optional>
#include <span>
#include <vector>

#include "common/ibm1410/object/loader.hpp"
#include "common/object/object_deck.hpp"

// What the cards of a deck and the records of a tape hold, which is the same but for the loader's device.
// All are read in load mode.
//
// An object card is `~`, the leftmost address, `~`, a count of five digits, and up to 60 columns of text. An
// execute card is `E` and then instructions, which the loader branches to.
namespace ispra::ibm1410 {

struct ObjectCards {
    std::vector<CardCharacters> cards;
    std::vector<int> item_cards;  ///< as in ObjectDeck
};

/// Without a device, the loader's own cards are left out.
ObjectCards write_object_cards(const ObjectProgram& program, std::optional<LoadDevice> device);

/// Empty unless the cards start with the loader or with an object card.
std::optional<RecognisedDeck> read_object_cards(std::span<const CardCharacters> cards, LoadDevice device);

}  // namespace ispra::ibm1410
