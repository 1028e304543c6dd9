#include <sstream>

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "common/inspection/card_picture.hpp"
#include "common/inspection/comparison.hpp"
#include "common/inspection/conversion.hpp"
#include "common/inspection/description.hpp"
#include "common/inspection/listing.hpp"
#include "common/inspection/printout.hpp"
#include "common/inspection/refusal.hpp"
#include "common/inspection/sorting.hpp"
#include "common/inspection/source_writer.hpp"
#include "tests/unit/inspection/files_in_memory.hpp"

using namespace ispra;
using namespace ispra::inspection;

namespace {

std::string tape_of(const std::string& cards) {
    std::ostringstream tape;
    convert_to_tape(input_of(cards), tape, TapeContainer::simh, Charset::pierce_a);
    return tape.str();
}

}  // namespace

TEST_CASE("a deck in memory is described") {
    const std::string text = describe(input_of(greeting_deck()));
    CHECK(text.starts_with("deck, 5 cards\n"));
    CHECK(text.ends_with("  loads:        17 positions: 333-349\n  entry point:  333\n"));
}

TEST_CASE("a deck in memory is disassembled") {
    const DisassembledSource source = source_of(program_in(input_of(greeting_deck())), Charset::pierce_a);
    REQUIRE(source.lines.size() == 8);
    CHECK(source.lines[3] == "333  I333      MCW  F349,205");
    CHECK(source.lines[6] == "345  F349      DCW  @HELLO@");
    CHECK(source.shows_encoding);
    CHECK(!source.shortfall);
}

TEST_CASE("programs are compared by what they load") {
    const LoadedProgram hello = program_in(input_of(greeting_deck()));
    CHECK(program_differences(hello, hello, Charset::pierce_a).empty());
    CHECK(program_differences(hello, program_in(input_of(greeting_deck("HALLO"))), Charset::pierce_a) ==
          "position 346\n      <  E\n      >  A\n");
}

TEST_CASE("cards go to tape and back") {
    const Input tape = input_of(tape_of("ONE\nTWO\n"));
    std::ostringstream cards;
    convert_to_cards(tape, cards, Charset::pierce_a);
    CHECK(cards.str() == "ONE\nTWO\n");
    std::ostringstream listing;
    list_contents(tape, listing, Charset::pierce_a);
    CHECK(listing.str().ends_with("record 2: 80 frames\n      1  TWO\nrecord 3: tape mark\n"));
}

TEST_CASE("a refusal carries its remedy as data") {
    std::optional<Remedy> remedy;
    try {
        tape_of(std::string(81, 'A') + "\nB\n");
    } catch (const Refusal& refusal) {
        remedy = refusal.remedy();
    }
    CHECK((remedy == Remedy::read_as_tape));
}

TEST_CASE("a card's text stays text in its picture") {
    std::ostringstream picture;
    draw_cards(picture, cards_to_draw(input_of("ONE\n<A>&\n"), {2, 2}), Charset::pierce_a);
    CHECK(picture.str().find("<title>&lt;A&gt;&amp;</title>") != std::string::npos);
    CHECK(picture.str().find("ONE") == std::string::npos);
}

TEST_CASE("a printout is laid out on pages") {
    std::string struck;
    lay_out_printout(input_of("A\n\nB\rC\fD\n"), 10, [&](std::int64_t line, const std::string& text) {
        struck += fmt::format("{}{} ", line, text);
    });
    CHECK(struck == "0A 2B 2C 10D ");
}

TEST_CASE("a marker card claims the card before it") {
    std::string dealt;
    sort_by_markers(input_of("A\nB\n" + raw_card_text(pocket_marker(Pocket::four)) + "\nC\n"),
                    Charset::pierce_a, [&](std::optional<Pocket> pocket, const std::string& card) {
                        dealt += fmt::format("{}{} ", static_cast<char>(pocket.value()), card);
                    });
    CHECK(dealt == "NA 4B 4C ");
}
