#include <doctest/doctest.h>

#include "common/cards/card_text.hpp"
#include "common/characters/charset.hpp"
#include "common/characters/collating.hpp"

using namespace ispra;

TEST_CASE("every character survives every encoding and the card") {
    for (unsigned bits = 0; bits < character_count; ++bits) {
        const Character character = character_of(bits);
        for (const Charset charset : {Charset::pierce_a, Charset::pierce_h, Charset::simh_old}) {
            CHECK(read_glyph(glyph(character, charset), charset) == character);
        }
        CHECK(character_punched(punches_of(character)) == character);
    }
}

TEST_CASE("five glyphs differ between old SimH and Pierce") {
    CHECK(to_text(to_characters(ambiguous_glyphs, Charset::simh_old)) == "{|~\"}");
    CHECK(to_text(to_characters(ambiguous_glyphs, Charset::pierce_a)) == "%@#&\"");
    CHECK(read_glyph('q') == 'Q'_bcd);
    CHECK_FALSE(read_glyph('`'));
}

TEST_CASE("punches and collating order") {
    CHECK(punches_of('?'_bcd) == (row(12) | row(0)));
    CHECK(punches_of(group_mark) == (row(12) | row(7) | row(8)));
    CHECK(punches_of('/'_bcd) == (row(0) | row(1)));
    CHECK(character_sensed(row(1) | row(4)) == '5'_bcd);
    CHECK(collating_rank(record_mark) == 45);
    CHECK(collating_rank(alternate_blank) == 19);
    CHECK(collating_rank('0'_bcd) == 54);
}

TEST_CASE("a card that is not BCD is written raw, and read back") {
    Card card;
    card.columns[1] = row(7) | row(9);
    CHECK(card_text(card) == "~raw00000005");
    CHECK(DeckLine{"~raw00000005"}.card() == card);
    CHECK(DeckLine{column_binary_text(card)}.column_binary_card() == card);
    CHECK(column_binary_text(card, Charset::simh_old) == std::string(81, ' ') + "5");
}

TEST_CASE("a bad card names its column") {
    const auto read = [](const char* text) { return DeckLine{text, Charset::pierce_a, {"d.cd", 3}}.card(); };
    CHECK_THROWS_WITH(read("~raw008"), "d.cd:3:7: error: '8' stands where a raw card needs an octal digit");
    CHECK_THROWS_WITH(read("A\x1B"),
                      "d.cd:3:2: error: byte 0x1B is not one of the 64 characters that a card can hold");
}
