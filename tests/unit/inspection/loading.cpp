#include <ostream>

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "common/inspection/cell_rows.hpp"
#include "common/inspection/loaded_program.hpp"
#include "common/object/object_tape.hpp"
#include "simulator/loading/simulated_loading.hpp"
#include "tests/unit/inspection/files_in_memory.hpp"

namespace ispra::inspection {
namespace {

using Ending = LoaderRun::Ending;

LoaderRun run_cards(const std::string& deck) {
    std::vector<DeckLine> lines;
    input_of(deck).for_each_card([&](const DeckLine& line) { lines.push_back(line); });
    return simulator::SimulatedLoading().run(lines);
}

/// Cards that load these fields from `first` up, for the loader that the first of them starts.
std::string field_cards(int first, std::initializer_list<std::string_view> fields) {
    std::string deck;
    for (const std::string_view field : fields) {
        first += static_cast<int>(field.size());
        deck += fmt::format("L{:03}{:03}1001{}\n", 11 + field.size(), first - 1, field);
    }
    return deck;
}

const std::string start_card = ",0080121001\n";

std::string outcome_of(const std::string& deck) {
    const LoaderRun run = run_cards(deck);
    return run.ending == Ending::started ? fmt::format("{} after {}", run.entry, run.blocks_read)
                                         : "not started";
}

TEST_CASE("running a known loader gives what looking at it gives") {
    const ObjectProgram program = program_in(input_of(greeting_deck())).program;
    for (const Loader loader : {Loader::ibm, Loader::two_card, Loader::one_card, Loader::field_per_card}) {
        std::string deck;
        for (const Card& card : punch_object_deck(program, loader).cards) deck += card_text(card) + '\n';
        const LoaderRun run = run_cards(deck);
        INFO(name(loader));
        CHECK(run.entry.value() == 333);
        CHECK((run.storage == MemoryImage(program)));
    }
    TapeImage tape(std::make_shared<MemoryMedium>());
    for (const Characters& record : object_tape_records(program)) tape.write(record, Parity::even);
    tape.rewind();
    const LoaderRun run = simulator::SimulatedLoading().run(std::move(tape));
    CHECK(run.entry.value() == 333);
    CHECK(storage_rows(run.storage.cells(), Charset::pierce_a) ==
          storage_rows(MemoryImage(program).cells(), Charset::pierce_a));
}

TEST_CASE("a program that starts as a loader might is not run on") {
    const std::string deck =
        start_card + field_cards(101, {"/332", "M104103", "1", "2", ".", "."}) + "B101\n";
    for (const char* data : {"", "DATA\n", "BAD `\n"}) {
        const LoaderRun run = run_cards(deck + data);
        CHECK(run.entry.value() == 101);
        CHECK(run.blocks_read == 8);
        CHECK(to_text(run.storage.cells().subspan(101, 4)) == "/332");
    }
}

TEST_CASE("code that clears storage and comes back is part of the loader") {
    const std::string clearing = field_cards(101, {"/999", "A110110", "1001", "."}) + "B101\n";
    CHECK(outcome_of(start_card + clearing + field_cards(400, {"2", "."}) + "B400\n") == "400 after 9");
    CHECK(outcome_of(start_card + clearing) ==
          "101 after 6");  // it might as well be a program that wants data
}

TEST_CASE("a loader may live outside the read area") {
    // Each card has an address in columns 1-3 and a field from column 12 to 15, or a * for the end.
    const std::string loader =
        field_cards(700, {"1", "B400001*", "M003722", "L015000", "B700", "."}) + "B700\n";
    CHECK(outcome_of(start_card + loader + "403        .400\n407        .400\n*\n") == "400 after 11");
}

TEST_CASE("a program that goes back to the loader for an overlay has ended the loading") {
    const std::string first = field_cards(400, {"A400500", "1001", "."}) + "B400\n";
    CHECK(outcome_of(start_card + first + field_cards(600, {"2", "."}) + "B600\n") == "400 after 5");
}

TEST_CASE("a routine that only brings in the next card does not end the loading") {
    const std::string chaining =
        start_card + field_cards(333, {",001012", ",008", "1001", "."}) + "/333080\n";
    CHECK(outcome_of(chaining + field_cards(400, {"2", "."}) + "/400080\n") == "400 after 9");
    CHECK(outcome_of(chaining + field_cards(400, {"2", "."}) + "/333080\nB400\n") == "333 after 9");
}

TEST_CASE("a program that carries out an op code from its data is no loader") {
    const std::string deck = start_card + field_cards(400, {"1", "M001408", "N", "2", "."}) + "/400080\n";
    CHECK(outcome_of(deck + "N\n") == "400 after 7");
}

TEST_CASE("a loader that halts has started nothing") {
    const LoaderRun run = run_cards(start_card + field_cards(400, {"DATA"}) + ".001001\n");
    CHECK((run.ending == Ending::no_entry));
    CHECK((run.storage.extents() == std::vector{Extent{Address(400), 4}}));
}

TEST_CASE("a deck that starts as a known one and goes on in its own way is run") {
    std::string deck = greeting_deck();
    deck.insert(deck.rfind('\n', deck.size() - 2) + 1,
                fmt::format("{:39}M001345N000000N000000N0000001040\n", "J"));
    const simulator::SimulatedLoading loading;
    const LoadedProgram loaded = program_in(input_of(deck), &loading);
    CHECK(to_text(MemoryImage(loaded.program).cells().subspan(345, 5)) == "JELLO");
    CHECK(loaded.has_entry);
}

TEST_CASE("cards of data are no program, whatever they start with") {
    const simulator::SimulatedLoading loading;
    for (const char* data : {"2 APPLES\n", ". ITEM\n", "1\n", "/\n", "\n"})
        CHECK_THROWS_WITH(program_in(input_of(data), &loading), doctest::Contains("it loads no program"));
}

}  // namespace
}  // namespace ispra::inspection
