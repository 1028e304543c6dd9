#pragma once

#include <optional>
#include <span>

#include "common/object/object_deck.hpp"

namespace ispra::ibm1410 {

/// The 1410 has one loader, which any choice but Loader::none gives. The program must keep out of its way.
ObjectDeck punch_object_deck(const ObjectProgram& program, Loader loader = Loader::ibm);

/// Reads a deck back without running it. Empty unless it starts with the loader or with an object card.
std::optional<RecognisedDeck> read_object_deck(std::span<const Card> cards);

}  // namespace ispra::ibm1410
