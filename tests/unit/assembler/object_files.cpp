#include <sstream>

#include "common/cards/card_text.hpp"
#include "common/object/object_tape.hpp"
#include "tests/unit/assembler/assembling.hpp"

using namespace ispra;
using namespace ispra::assembler::testing;

namespace {

ObjectProgram two_overlays() {
    return assembled({"|CTL|4411", "|B|333", "|DC|@~^}@", "|DA|2X5,G", "|EX|333", "|ORG|5000", "|DCW|#100"})
        .program;
}

void check_same_overlays(const ObjectProgram& read, const ObjectProgram& written) {
    REQUIRE(read.overlays.size() == written.overlays.size());
    for (std::size_t at = 0; at < read.overlays.size(); ++at) {
        CHECK(read.overlays[at].entry == written.overlays[at].entry);
        CHECK(MemoryImage({address_space, {read.overlays[at]}}) ==
              MemoryImage({address_space, {written.overlays[at]}}));
    }
}

}  // namespace

TEST_CASE("a deck reads back with its loader, its overlays and the place where its data starts") {
    for (const Loader loader : {Loader::ibm, Loader::two_card, Loader::one_card, Loader::none}) {
        std::vector<Card> cards = punch_object_deck(two_overlays(), loader).cards;
        cards.push_back(DeckLine{"DATA"}.card());
        const auto deck = read_object_deck(cards);
        REQUIRE(deck);
        CHECK(deck->loader == loader);
        CHECK(deck->complete);
        CHECK(deck->card_count == cards.size() - 1);
        CHECK(deck->program.storage_size == (loader == Loader::ibm ? 8000 : 16000));
        check_same_overlays(deck->program, two_overlays());
    }
    CHECK_THROWS_AS(punch_object_deck(two_overlays(), Loader::field_per_card), std::invalid_argument);
}

TEST_CASE("a deck without its end card is incomplete, and data is no deck") {
    std::vector<Card> cards = punch_object_deck(two_overlays()).cards;
    cards.pop_back();
    CHECK_FALSE(read_object_deck(cards).value().complete);
    CHECK_FALSE(read_object_deck(std::vector{DeckLine{"DATA"}.card()}));
    CHECK_FALSE(read_object_deck({}));
}

TEST_CASE("a loadable tape reads back") {
    std::vector<Characters> records = object_tape_records(two_overlays());
    CHECK(to_text(records[2]) == "~L038336~N000~B007~B333" + std::string(37, '^') + "~^^^^");
    const auto program = read_object_tape(records);
    REQUIRE(program);
    CHECK(program->storage_size == 8000);
    check_same_overlays(*program, two_overlays());
    records.pop_back();
    CHECK_FALSE(read_object_tape(records));
}

TEST_CASE("a symbol map reads back, whatever its text holds") {
    std::stringstream json;
    write_symbol_map(json, assembled({"GO|B|GO  \"quoted\" \\ \xFF"}).symbols);
    const SymbolMap map = read_symbol_map(json, "map");
    CHECK(map.symbols.at(0).name == "GO");
    CHECK(map.symbols.at(0).kind == SymbolMap::Kind::instruction);
    CHECK(map.lines.at(0).text.ends_with("\"quoted\" \\ \xEF\xBF\xBD"));
    CHECK(map.lines.at(0).length == 4);
    CHECK(map.entry == Address(333));

    std::string wide = "\xFF\xFE";
    for (const char byte : json.str() + "\x1A") wide += {byte, '\0'};
    std::istringstream from_windows(wide);
    CHECK(read_symbol_map(from_windows, "map").symbols.at(0).name == "GO");

    for (const char* bad :
         {"", "[]", R"({"version": 2})", R"({"version": 1, "entry": 16000, "symbols": [], "lines": []})"}) {
        std::istringstream in(bad);
        CHECK_THROWS_AS(read_symbol_map(in, "map"), InputError);
    }
}
