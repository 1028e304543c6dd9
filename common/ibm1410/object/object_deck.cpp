#include "common/ibm1410/object/object_deck.hpp"

#include <utility>
#include <vector>

#include "common/ibm1410/object/object_cards.hpp"

namespace ispra::ibm1410 {

ObjectDeck punch_object_deck(const ObjectProgram& program, Loader loader) {
    ObjectCards written = write_object_cards(
        program, loader == Loader::none ? std::nullopt : std::optional(LoadDevice::reader));
    ObjectDeck deck{{}, std::move(written.item_cards)};
    for (const CardCharacters& columns : written.cards) deck.cards.push_back(Card::of(columns));
    return deck;
}

std::optional<RecognisedDeck> read_object_deck(std::span<const Card> cards) {
    std::vector<CardCharacters> columns;
    for (const Card& card : cards) {
        if (!card.is_bcd()) break;
        columns.push_back(card.characters());
    }
    return read_object_cards(columns, LoadDevice::reader);
}

}  // namespace ispra::ibm1410
