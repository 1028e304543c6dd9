#include <doctest/doctest.h>

#include "common/cards/card_text.hpp"
#include "common/cards/marker_cards.hpp"
#include "common/object/memory_cards.hpp"

using namespace ispra;

TEST_CASE("memory cards carry every character and word mark") {
    Cells storage;
    for (unsigned position = 0; position < 8000; ++position)
        storage.push_back(Cell::from_bits(position % 127));
    const std::vector<Card> cards = punch_memory_cards(storage);
    REQUIRE(cards.size() == 101);
    CHECK(cards[0] == memory_marker());
    CHECK(read_memory_cards(cards).empty());
    CHECK(read_memory_cards(std::span(cards).subspan(1)) == storage);
}

TEST_CASE("a memory card has the word mark in row 4, and rows 7 and 9 in column 1") {
    const Cells storage = {Cell('A'_bcd, true), Cell('2'_bcd)};
    CHECK(card_text(punch_memory_cards(storage).at(1)) == "~raw61450200");
}

TEST_CASE("each marker is told from the others, and from cards that hold data") {
    for (const Pocket pocket : punch_pockets) {
        CHECK(pocket_marked(pocket_marker(pocket)) == pocket);
        CHECK_FALSE(is_memory_card(pocket_marker(pocket)));
    }
    CHECK_FALSE(pocket_marked(memory_marker()));
    CHECK_FALSE(pocket_marked(Card{}));
    CHECK_FALSE(memory_marker().is_bcd());
}

TEST_CASE("the last-card marker has several spellings") {
    const std::string words = "THE NEXT CARD WOULD HAVE BEEN PHYSICALLY LAST IN THE 1401 INPUT.";
    for (const char* start : {"/////", "//////", "////// ", "//////,"})
        CHECK(is_last_card_marker(start + words));
    CHECK(is_last_card_marker(std::string(last_card_marker) + "  00000010"));
    for (const char* start : {"////", "///////", " /////"}) CHECK_FALSE(is_last_card_marker(start + words));
    CHECK_FALSE(is_last_card_marker("/////"));
}
