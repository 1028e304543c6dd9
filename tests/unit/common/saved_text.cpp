// Text as editors, Windows and mainframes save it, and decks in each of their forms.

#include <iterator>
#include <sstream>
#include <string>
#include <vector>

#include <doctest/doctest.h>

#include "common/cards/card_images.hpp"
#include "common/cards/deck_reader.hpp"
#include "common/text/gzip.hpp"
#include "common/text/strings.hpp"
#include "common/text/text_stream.hpp"

using namespace ispra;
using namespace std::string_literals;

namespace {

/// The same must come of the bytes however they are cut up on their way.
std::string decoded(const std::string& bytes) {
    std::string whole;
    TextDecoder at_once;
    at_once.feed(bytes, whole);
    at_once.finish(whole);
    std::string pieced;
    TextDecoder by_bytes;
    for (const char& byte : bytes) by_bytes.feed({&byte, 1}, pieced);
    by_bytes.finish(pieced);
    CHECK(pieced == whole);
    return whole;
}

std::string widened(std::u32string_view text, int size, bool big) {
    std::string bytes;
    for (const char32_t point : text) {
        for (int at = 0; at < size; ++at) bytes += static_cast<char>(point >> 8 * (big ? size - 1 - at : at));
    }
    return bytes;
}

/// Each card in brackets, then a letter for each note and warning.
std::string cards_in(const std::string& bytes) {
    std::istringstream in(bytes);
    std::string cards;
    std::string notices;
    DeckReader deck(in, "d", std::nullopt, [&](const Notice& notice) {
        notices += notice.level == Notice::Level::note ? 'n' : 'w';
    });
    for (DeckLine line; deck.next(line);) cards += "[" + card_text(line.card()) + "]";
    return cards + notices;
}

std::string image_of(std::string text, char filler = ' ') {
    text.resize(card_columns, filler);
    return text;
}

std::string all_of_stream(std::istream& in) { return {std::istreambuf_iterator<char>(in), {}}; }

std::string gunzipped(const std::string& bytes) {
    std::stringbuf source(bytes);
    ExpandedStream expanded(source, "z");
    return all_of_stream(expanded.stream());
}

}  // namespace

TEST_CASE("wide text is read with or without a mark") {
    for (const int size : {2, 4}) {
        for (const bool big : {false, true}) {
            const std::string marked = widened(U"\uFEFF\u00A0A\r\n\r\n\u00E9\r\n", size, big);
            CHECK(decoded(marked) == " A\n\n\u00E9\n");
            CHECK(decoded(marked.substr(size)) == " A\n\n\u00E9\n");
            CHECK(decoded(widened(U"\nA\n", size, big)) == "\nA\n");
            CHECK(decoded(marked + "\x1A") == " A\n\n\u00E9\n");
        }
    }
}

TEST_CASE("files that were joined keep their own encodings") {
    const std::vector<std::string> parts = {"ONE\n",
                                            "\uFEFFONE\r\n",
                                            "ONE\r\n\x1A",
                                            widened(U"\uFEFFONE\r\n", 2, false),
                                            widened(U"\uFEFFONE\n", 2, true),
                                            widened(U"\uFEFFONE\n", 4, false)};
    for (const std::string& first : parts) {
        for (const std::string& second : parts) CHECK(decoded(first + second) == "ONE\nONE\n");
    }
    // This is what >> does in Windows PowerShell.
    CHECK(decoded("ONE\r\n" + widened(U"TWO\r\n", 2, false)) == "ONE\nTWO\n");
}

TEST_CASE("line ends, padding and unseen characters leave the plain text") {
    for (const std::string& saved : {"A B\r\r\n\r\r\nC\r\r\n"s, "A B\r\rC\r"s, "A B\n\r\n\rC\n\r"s,
                                     "A\xA0"
                                     "B\n\nC\n"s,
                                     "A\u202FB\u200B\n\n\u00ADC\n"s, "A B\0\0\n\0\0\nC\n\0\0\0"s,
                                     "A B\x1A\r\n\nC\n\x1A\x1A\0\r\n"s, "A B\u2028\u2028C\u2029"s}) {
        CHECK(decoded(saved) == "A B\n\nC\n");
    }
    CHECK(decoded("\x93\xE9 \x94\x80") == "\u201C\u00E9 \u201D\u20AC");
    CHECK(decoded("AB\0C"s) == "AB\0C"s);
    CHECK(decoded("\xC1\xC2\x15\xF1\x25") == "AB\n1\n");
    CHECK(decoded("A\r\r") == "A\n\n");
}

TEST_CASE("endless padding meets the limit on a line") {
    for (const std::string& start : {""s, "CARD\n"s}) {
        CHECK_THROWS_AS(cards_in(start + std::string(max_padding + 2 * max_line_length, '\0')), InputError);
    }
}

TEST_CASE("a printout keeps its carriage returns") {
    std::istringstream in(widened(U"\uFEFFA\r_\r\n\fB\r\n\x1A\r\n", 2, false));
    TextStream text(in, TextDecoder::Returns::kept);
    CHECK(all_of_stream(text.stream()) == "A\r_\r\n\fB\r\n");
}

TEST_CASE("a character that cannot be seen is named") {
    CHECK(describe_glyph("\u00A0") == "a no-break space (U+00A0)");
    CHECK(describe_glyph("\f") == "a form feed (byte 0x0C)");
    CHECK(describe_glyph("\u2066") == "an invisible mark of writing direction (U+2066)");
    CHECK_FALSE(invisible_name("\u00E9"));
}

TEST_CASE("cards without line ends are 80 characters each") {
    const std::string two = image_of("ONE") + image_of("TWO");
    CHECK(cards_in(two) == "[ONE][TWO]n");
    CHECK(cards_in(two + "\r\n") == "[ONE][TWO]n");
    CHECK(cards_in("FIRST\n" + two) == "[FIRST][ONE][TWO]n");
    CHECK(cards_in(two + "END") == "[ONE][TWO][END]nw");
    CHECK(cards_in(image_of("ONE", '\0') + image_of("TWO", '\0')).starts_with("[ONE][TWO]n"));
    CHECK(cards_in(image_of("\xD6\xD5\xC5", '\x40') + image_of("\xF2\x4B\x5B", '\x40')) == "[ONE][2.$]n");
    CHECK(cards_in(two + "\nNEXT\n") == "[ONE][NEXT]w");
    CHECK(cards_in("A\n" + two + two + "\n" + two + two + "\n") == "[A][ONE][ONE]w");
    CHECK(cards_in("A\n" + image_of("B") + "A REMARK\n" + std::string(160, '1') + "\n").ends_with("1]"));
    CHECK(cards_in(image_of("ONE") + "TWO") == "[ONE]w");

    std::string many;
    for (int card = 0; card < 2000; ++card) many += image_of("X");
    CHECK(text_of_card_images(many, "d").value().size() == 2 * 2000);
    CHECK_FALSE(text_of_card_images("ONE\nTWO\n", "d"));
}

TEST_CASE("tabs in a deck become blanks") {
    CHECK(cards_in("A\tB\n\tC\n") == "[A       B][        C]w");
    CHECK(cards_in("A\t\n") == "[A]");
}

TEST_CASE("a .cbn file keeps every hole") {
    const Card text = Card::of(to_characters("'A|"));
    const Card binary = DeckLine{"~raw77770001"}.card();
    std::string bytes;
    for (const Card& card : {Card{}, text, binary}) append_card_image(bytes, card);
    CHECK(bytes.substr(2 * card_image_size, 5) == "\xFF\x7F\x40\x01\x40");
    CHECK(cards_in(bytes) == "[][@A|][~raw77770001]");

    std::istringstream in(bytes.substr(card_image_size));
    CHECK(DeckReader(in, "d", Charset::simh_old, {}).next().value().column_binary_card() == text);

    CHECK_THROWS_WITH(cards_in(bytes.substr(0, 330)),
                      "d:3:6: error: this card image is damaged: the file ends within it");
    bytes[165] ^= 1;
    CHECK_THROWS_WITH(cards_in(bytes),
                      "d:2:3: error: this card image is damaged: the column has the wrong parity");
}

TEST_CASE("the quick ways to read and write a card agree with the others") {
    const DeckLine line{std::string(pierce_a_glyphs) + "abc  "};
    CardCharacters characters;
    REQUIRE(line.read_characters(characters));
    CHECK(characters == line.card().characters());
    std::string text = ">";
    append_card_text(text, characters);
    CHECK(text == ">" + std::string(pierce_a_glyphs) + "ABC");
    CHECK_FALSE(DeckLine{"A`"}.read_characters(characters));
    CHECK_FALSE(DeckLine{"~raw0001"}.read_characters(characters));
}

TEST_CASE("gzip is undone, and its damage is reported") {
    const std::string member = "\x1F\x8B\x08\0\0\0\0\0\0\x03\x73\xE4\x02\0\xA5\x85\x6E\x48\x02\0\0\0"s;
    CHECK(gunzipped(member + member + "\0\0\0"s) == "A\nA\n");
    CHECK(gunzipped("\x1F") == "\x1F");
    CHECK_THROWS_WITH(gunzipped(member.substr(0, 20)), "z: error: this compressed file is cut short");
    CHECK_THROWS_WITH(gunzipped(member.substr(0, 15) + "XXXXXXX"),
                      "z: error: this compressed file is damaged: incorrect data check");
    CHECK_THROWS_AS(gunzipped("PK\3\4"), InputError);
}
