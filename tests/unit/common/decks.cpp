#include <sstream>

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "common/cards/deck_reader.hpp"

using namespace ispra;

namespace {

std::string load_card(std::string_view data, std::string_view address = "400") {
    return fmt::format("{:39}L0{:02}{},040040,040040,0400401040\n", data, data.size(), address);
}

/// The last card's encoding, then the level and line of each notice.
std::string verdict_on_deck(const std::string& deck, Charset presumed = Charset::pierce_a,
                            std::optional<Charset> given = std::nullopt) {
    std::istringstream in(deck);
    std::string notices;
    const auto record = [&](const Notice& notice) {
        notices += fmt::format(" {}:{}", notice.level == Notice::Level::note ? "note" : "warning",
                               notice.place.line);
    };
    DeckReader reader(in, "d", given, record, presumed);
    while (reader.next()) continue;
    return std::string(name(reader.charset())) + notices;
}

std::string verdict_on_source(std::initializer_list<std::string_view> statements) {
    CharsetEvidence evidence("s");
    for (int line = 0; const std::string_view statement : statements) {
        evidence.weigh_source_line(fmt::format("{:15}{}", "", statement), ++line);
    }
    const auto notice = evidence.notice();
    return std::string(name(evidence.charset())) + (!notice                                ? ""
                                                    : notice->level == Notice::Level::note ? " note"
                                                                                           : " warning");
}

}  // namespace

TEST_CASE("a deck's encoding shows in its program cards") {
    CHECK(verdict_on_deck(load_card("(EOF)") + load_card("A", "'03")) == "simh-old note:2");
    CHECK(verdict_on_deck(load_card("M%T0201W\"")) == "simh-old note:1");
    CHECK(verdict_on_deck(load_card("\"") + load_card("A", "|03")) == "pierce-a");
    CHECK(verdict_on_deck(load_card("M(U1201W") + load_card("'500600")) == "pierce-h");
    CHECK(verdict_on_deck(load_card("DON'T SAY \"NO\"")) == "pierce-a");
    CHECK(verdict_on_deck(load_card("A", "'03"), Charset::pierce_a, Charset::pierce_a) == "pierce-a");
}

TEST_CASE("doubt about a deck gets one warning") {
    CHECK(verdict_on_deck(load_card("A", "'03") + load_card("}") + load_card("'")) == "simh-old warning:1");
    CHECK(verdict_on_deck("DATA\r\n12345'\r\n67890'\r\n") == "pierce-a warning:2");
    const std::string far(400'000, '\n');
    CHECK(verdict_on_deck("(EOF)" + far + load_card("A", "'03")) == "simh-old warning:400001");
}

TEST_CASE("data follows its program's encoding unless it shows another") {
    CHECK(verdict_on_deck("(EOF)'\n", Charset::simh_old) == "simh-old");
    CHECK(verdict_on_deck("(EOF)\n|\n", Charset::simh_old) == "pierce-a");
    CHECK(verdict_on_deck("~raw7777\n(EOF)\n", Charset::simh_old) == "simh-old");
}

TEST_CASE("a card is read in the light of the cards after it") {
    std::istringstream in("(EOF)\n" + load_card("A", "'03"));
    DeckReader reader(in, "d", std::nullopt, {});
    CHECK(reader.next().value().card().characters()[0] == tape_mark);
    CHECK_FALSE(reader.at_end());
    CHECK(reader.next().value().place.line == 2);
    CHECK(reader.at_end());
}

TEST_CASE("a source's encoding shows in its operands") {
    CHECK(verdict_on_source({"DCW  @\"@"}) == "simh-old note");
    CHECK(verdict_on_source({"BCE  DONE,FIELD,'  RECORD MARK"}) == "simh-old note");
    CHECK(verdict_on_source({"DCW  @\"@", "DCW  @}@"}) == "pierce-a warning");
    CHECK(verdict_on_source({"DCW  @IT'S (A+B)=C@  THE \" IS A REMARK", "B    *&1  '"}) == "pierce-a");
    CHECK(verdict_on_source({"DCW  'HELLO'", "DCW  '\"'"}) == "pierce-h");
}
