#include "room.hpp"

namespace ispra::simulator {
namespace {

std::unique_ptr<Hopper> deck(std::initializer_list<std::string> lines) {
    auto cards = std::make_unique<CardStack>();
    for (const std::string& line : lines) cards->add({line, Charset::pierce_a, {"deck"}});
    return cards;
}

struct CardRoom : Room {
    explicit CardRoom(Model model = {}) : Room(std::move(model)) {
        const auto stack = [this](Stacker stacker, std::string_view line) {
            constexpr auto names = std::to_array({"NR", "1", "2/8", "4", "NP"});
            stacked_ += fmt::format("{}={};", names.at(static_cast<std::size_t>(stacker)), line);
        };
        devices.reader.stackers().connect(stack);
        devices.punch.stackers().connect(stack);
    }

    /// Each card and its pocket, in the order in which they fell.
    std::string run_out() {
        devices.run_out_cards();
        return stacked_;
    }

private:
    std::string stacked_;
};

TEST_CASE_FIXTURE(CardRoom, "a read fills 1 to 80, keeps word marks, and leaves its row count in 0") {
    devices.reader.load(deck({"ABC"}));
    put(1, "X`XXX");
    run("1");
    CHECK(get(0, 5) == "&A`BC ");
    CHECK(b() == 81);
    CHECK(milliseconds() == 75);
}

TEST_CASE_FIXTURE(CardRoom, "the last card is seen with switch A on, and one more read waits") {
    devices.reader.load(deck({"A", "B"}));
    run("1");
    CHECK(on("A").empty());
    run("1");
    CHECK(on("AA") == "AA");
    machine.cpu.switches.set_sense('A'_bcd, false);
    CHECK(on("A").empty());
    CHECK(attempt("1") == "hopper-empty: the card reader's hopper is empty");
}

TEST_CASE_FIXTURE(CardRoom, "a column that is no character is a reader error") {
    devices.reader.load(deck({"~raw0030", "~raw0030"}));
    run("1");
    CHECK(on("??") == "?");
    machine.cpu.switches.set_io_check_stop(true);
    CHECK(attempt("1").starts_with("reader-check"));
}

TEST_CASE_FIXTURE(CardRoom, "a hole that would spoil a character is added only with the check stop on") {
    // The columns hold 7-9, 1-2, 12-11, 12-0-1, 1-8 and 3-4-8.
    const std::string holes = "~raw000506006000540004020142";
    devices.reader.load(deck({holes, holes, holes}));
    run("1");
    CHECK(get(1, 6) + on("?") == "92-/8@?");
    machine.cpu.switches.set_io_check_stop(true);
    run("1C");
    CHECK(get(1, 6) + on("?") == "92-/8@");
    CHECK(attempt("1").starts_with("reader-check"));
    CHECK(get(1, 6) == "{3&A9{");
}

TEST_CASE_FIXTURE(CardRoom, "an 8 and a 9 in one column are dropped, with no check") {
    devices.reader.load(deck({"~raw0003010310034403", "~raw0033"}));
    run("1");
    CHECK(get(1, 4) + on("?") == " 30A");
    run("1");
    CHECK(get(1, 1) + on("?") == "6?");
}

TEST_CASE_FIXTURE(CardRoom, "a card's pocket can be chosen until the next card comes") {
    devices.reader.load(deck({"A", "B", "C"}));
    put(101, "P");
    for (const char* instruction : {"1", "K1", "1", "K2", "1", "4", "K4", "4", "K8", "4"}) run(instruction);
    CHECK(run_out() == "1=A;2/8=B;4=P;2/8=P;NR=C;NP=P;");
    CHECK(attempt("K3").starts_with("invalid-d-character"));
}

TEST_CASE_FIXTURE(CardRoom, "a column-binary card is punched and read back") {
    put(401, "A}");
    put(501, "9J");
    run("4C");
    const std::string punched = run_out();
    CHECK(punched == "NP=A9}J;");
    devices.reader.load(deck({"J}9A"}));
    run("1C");
    CHECK(get(401, 3) + get(501, 3) == "J9 }A ");
}

TEST_CASE_FIXTURE(CardRoom, "binary decode merges the halves of a card, and code parts them") {
    put(401, "`AB");
    put(501, "12");
    run("M502704A");
    CHECK(get(701, 4) == "A1B2");
    put(701, "`C3D4");
    run("M704502B");
    CHECK(get(401, 2) + get(501, 2) == "`CD34");
}

TEST_CASE_FIXTURE(CardRoom, "a release feeds no card, and may branch") {
    run("8");
    run("9600");
    CHECK(i() == 600);
    CHECK(milliseconds() == 0);
    CHECK(Room(lacking(Feature::read_punch_release)).attempt("8").starts_with("missing-feature"));
}

TEST_CASE_FIXTURE(CardRoom, "punch-feed-read punches the card that it read the time before") {
    devices.punch.load(deck({"ONE", "TWO", "END"}));
    put(1, "`X");
    run("4R");
    CHECK(get(1, 4) == "`ONE ");
    put(105, "1");
    run("4600R");
    CHECK(i() == 600);
    CHECK(get(1, 3) == "`TWO");
    put(105, "2");
    run("6R");
    CHECK(devices.printer.lines_printed() == 1);
    CHECK(on("!").empty());
    CHECK(attempt("6R") == "not-ready: the punch feed has no more cards to read");
    CHECK(devices.printer.lines_printed() == 1);
    CHECK(run_out() == "NP=ONE 1;NP=TWO 2;NP=END;");
    CHECK(devices.punch.time() == Microseconds(720'000));
}

TEST_CASE_FIXTURE(CardRoom, "blank cards go before and after those in the punch feed") {
    devices.punch.load(deck({"A"}));
    put(102, "X");
    for (const char* instruction : {"4R", "4", "4"}) run(instruction);
    CHECK(run_out() == "NP= X;NP=AX;NP= X;");
}

TEST_CASE_FIXTURE(CardRoom, "new holes join the old, and a clash is a punch error") {
    devices.punch.load(deck({"3", "3", "5", ""}));
    run("4R");
    for (const auto& [punched, error] : {std::pair{"&", ""}, {"L", "!"}, {"6", "!"}}) {
        put(101, punched);
        run("4R");
        const std::string expected = error;
        CHECK(on("!!") == expected);
    }
    CHECK(run_out() == "NP=C;NP=L;NP=~raw0030;NP=;");
}

TEST_CASE("punch-feed-read needs cards and the feature, and does not go with a read") {
    CHECK(Room().attempt("4R") == "not-ready: the punch feed has no cards to read");
    CHECK(Room(lacking(Feature::punch_feed_read)).attempt("4R").starts_with("missing-feature"));
    CHECK(Room().attempt("5R").starts_with("invalid-d-character"));
}

}  // namespace
}  // namespace ispra::simulator
