// Any bytes as a deck: every card is read or refused, and what is read survives being written again.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "common/cards/deck_reader.hpp"
#include "common/cards/marker_cards.hpp"
#include "common/object/memory_cards.hpp"
#include "common/object/memory_image.hpp"
#include "common/object/object_deck.hpp"

using namespace ispra;

namespace {

void require(bool holds) {
    if (!holds) std::abort();
}

void read_card(const DeckLine& line, std::vector<Card>& cards) {
    const Card card = line.card();
    require(DeckLine{card_text(card, line.charset), line.charset}.card() == card);
    cards.push_back(card);
    const Card binary = line.column_binary_card();
    require(DeckLine{column_binary_text(binary, line.charset), line.charset}.column_binary_card() == binary);
}

std::vector<Card> read_cards(const std::string& text) {
    std::istringstream in(text);
    int notices = 0;
    DeckReader deck(in, "deck", std::nullopt, [&](const Notice&) { require(++notices <= 2); });
    CharsetEvidence source("source");
    std::vector<Card> cards;
    while (const auto line = deck.next()) {
        source.weigh_source_line(line->text, line->place.line);
        if (is_last_card_marker(line->text)) continue;
        try {
            read_card(*line, cards);
        } catch (const InputError& error) {
            require(error.place().line == line->place.line && error.place().column > 0);
        }
    }
    return cards;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const std::vector<Card> cards = read_cards({data, data + size});
        const Cells storage = read_memory_cards(cards);
        const std::vector<Card> again = punch_memory_cards(storage);
        require(std::equal(again.begin() + 1, again.end(), cards.begin()));
        if (const auto deck = read_object_deck(cards)) {
            require(deck->card_count <= cards.size());
            const MemoryImage image(deck->program);
            require(MemoryImage({address_space, {image.overlay(Address())}}) == image);
        }
    } catch (const InputError&) {
        // A line that is too long.
    }
    return 0;
}
