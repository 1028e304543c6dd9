#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

class TypedGlyphs;

/// What the decks in one hopper share.
struct Feed {
    /// Of the card last fed. A deck with no sign of its own is taken to be like the one before it.
    Charset charset = Charset::pierce_a;
    TypedGlyphs* glyphs = nullptr;
    bool may_wait = true;  ///< if not, a deck from a pipe ends with the cards that have arrived

    /// Takes account of a card as it leaves its file.
    void pass(const DeckLine& card);
};

/// A deck file, read as the cards are wanted.
std::unique_ptr<Hopper> open_deck(const Input& deck, const RunDescription& description,
                                  std::shared_ptr<Feed> feed = std::make_shared<Feed>());

/// What is left in a hopper when a run is over. Blank cards do not count.
struct Leftovers {
    static constexpr int most_looked_at = 1000;

    int count = 0;
    bool has_more = false;
    Place first;
    std::optional<Place> memory_cards;
};

Leftovers take_leftovers(Hopper& hopper, Feed& feed);

}  // namespace ispra::simulator
