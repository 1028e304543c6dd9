#include "simulator/debugger/history/journal.hpp"

#include <random>

#include "tests/unit/debugger/ready_machine.hpp"

namespace ispra::simulator::debugger {
namespace {

/// Reads, prints, punches, recomplements, overflows, tests a switch and alters its own instructions.
constexpr const char* busy_program = R"(
               CTL  3311
               ORG  333
     START     SW   1
     LOOP      R
               S    5,SUM
               A    5,SMALL
               BAV  OVER
               B    SHOW
               BSS  OVER,B
     BACK      BLC  DONE
               B    LOOP
     OVER      P
               B    BACK
     SHOW      SBR  EXIT+3
               LCA  WORD,220
               MCE  SUM,220
               C    SUM,SMALL
               BE   EXIT
               W
     EXIT      B    0
     DONE      H    DONE
     SUM       DCW  +000500
     SMALL     DCW  000
     WORD      DCW  @     0 -@
               END  START
)";

constexpr const char* reading_program = R"(
               ORG  333
     LOOP      R    LOOP
               NOP
               END  LOOP
)";

/// Each differs from the one before in every column.
std::unique_ptr<CardStack> alternating_cards(int cards) {
    auto deck = std::make_unique<CardStack>();
    for (int card = 0; card < cards; ++card)
        deck->add({std::string(card_columns, "AB"[card % 2]), Charset::pierce_a, {"data", card + 1}});
    return deck;
}

struct Snapshot {
    Storage storage;
    Registers registers;
    Indicators indicators;
    Counts counts;

    explicit Snapshot(const Processor& cpu)
        : storage(cpu.storage), registers(cpu.registers), indicators(cpu.indicators), counts(cpu.counts) {}
    bool operator==(const Snapshot&) const = default;
};

struct Journey : ReadyMachine {
    explicit Journey(const std::string& text, JournalLimits limits, int cards = 20)
        : ReadyMachine(text, cards) {
        REQUIRE(!machine.load_cards());
        journal.emplace(
            machine, [](const Stop& stop) { return stop.detail; }, limits);
    }

    void run_to_halt() {
        while (!journal->forward().stop) {
        }
    }

    std::optional<Journal> journal;
};

}  // namespace

TEST_CASE("wherever it wanders, the machine is as it was at that moment of a plain run") {
    ReadyMachine plain(busy_program, 20);
    REQUIRE(!plain.machine.load_cards());
    std::vector moments = {Snapshot(plain.machine.cpu)};
    for (bool halted = false; !halted; moments.emplace_back(plain.machine.cpu))
        halted = plain.machine.step().has_value();

    for (const std::size_t chapter : {1, 7, 4096}) {
        Journey journey(busy_program, {.chapter_entries = chapter});
        Journal& journal = *journey.journal;
        std::mt19937 random(chapter);
        for (int leg = 0; leg < 30; ++leg) {
            const auto goal = static_cast<std::int64_t>(random() % moments.size());
            while (journal.behind() != goal) {
                journal.behind() < goal ? journal.forward() : journal.back();
                REQUIRE(Snapshot(journey.machine.cpu) == moments.at(journal.behind()));
            }
            if (leg % 10 == 3) journal.go_to_earliest();
            if (leg % 10 == 7) journal.go_to_latest();
            REQUIRE(Snapshot(journey.machine.cpu) == moments.at(journal.behind()));
        }
        while (journal.behind() + 1 < std::ssize(moments)) journal.forward();
        CHECK(journey.paper.str() == plain.paper.str());
        CHECK(journey.machine.devices.punch.cards_punched() == plain.machine.devices.punch.cards_punched());
        CHECK(journey.machine.elapsed() == plain.machine.elapsed());
    }
}

TEST_CASE("an alteration takes the place of what lay ahead, and can itself be undone") {
    for (const std::size_t chapter : {1, 5, 4096}) {
        Journey journey(busy_program, {.chapter_entries = chapter});
        Journal& journal = *journey.journal;
        journey.run_to_halt();
        for (int step = 0; step < 20; ++step) journal.back();
        CHECK(journal.devices_used_ahead());
        const Snapshot before(journey.machine.cpu);

        journal.alter([](Processor& cpu) { cpu.storage[Address(900)] = Cell('X'_bcd); });
        CHECK(journal.ahead() == 0);
        journey.run_to_halt();
        const Snapshot end(journey.machine.cpu);
        while (journal.back().author != Entry::Author::user) {
        }
        CHECK(Snapshot(journey.machine.cpu) == before);
        journal.go_to_latest();
        CHECK(Snapshot(journey.machine.cpu) == end);
    }
}

TEST_CASE("the oldest chapters are dropped at either limit") {
    SUBCASE("of entries") {
        Journey journey(busy_program, {.entries = 100, .chapter_entries = 10});
        journey.run_to_halt();
        CHECK(!journey.journal->reaches_beginning());
        CHECK(journey.journal->behind() >= 100);
        CHECK(journey.journal->behind() <= 120);
    }
    SUBCASE("of memory") {
        Journey journey(busy_program, {.bytes = 100'000, .chapter_entries = 10});
        journey.run_to_halt();
        CHECK(journey.journal->bytes() <= 110'000);
        const Snapshot end(journey.machine.cpu);
        journey.journal->go_to_earliest();
        CHECK(journey.journal->ahead() >= 40);
        journey.run_to_halt();
        CHECK(Snapshot(journey.machine.cpu) == end);
    }
}

TEST_CASE("computing costs a few bytes an instruction, however much it changes") {
    Journey journey(R"(
               ORG  333
     LOOP      A    STEP,SUM
               B    LOOP
     STEP      DCW  12345678901234567890123456789012345678901
     SUM       DCW  #50
               END  LOOP
)",
                    {});
    constexpr int instructions = 40'000;
    for (int step = 0; step < instructions; ++step) journey.journal->forward();
    CHECK(journey.journal->bytes() < 8 * instructions);
}

TEST_CASE("a million instructions fit in the record, even if every one reads a full card") {
    constexpr int cards = 10'000;
    Journey journey(reading_program, {}, 0);
    journey.machine.devices.reader.load(alternating_cards(cards));
    journey.run_to_halt();
    Journal& journal = *journey.journal;
    CHECK(journal.bytes() * (1'000'000 / cards) < JournalLimits().bytes);

    for (int card = cards - 1; card > 0; --card) {
        REQUIRE(journey.machine.cpu.storage[Address(80)].character() == (card % 2 == 0 ? 'A'_bcd : 'B'_bcd));
        REQUIRE(journal.back().changes.size() == card_columns);
    }
}

TEST_CASE("snapshots are thinned, so that computing never loses the way back to the LOAD key") {
    Journey journey(R"(
               ORG  333
     LOOP      A    ONE,SUM
               B    LOOP
     ONE       DCW  1
     SUM       DCW  #9
               END  LOOP
)",
                    {.bytes = 1'000'000, .chapter_entries = 10});
    Journal& journal = *journey.journal;
    while (journal.position() < 1001) REQUIRE(journal.run({}, 1001) == nullptr);
    const Snapshot early(journey.machine.cpu);
    while (journal.position() < 200'000) REQUIRE(journal.run({}) == nullptr);
    CHECK(journal.reaches_beginning());
    CHECK(journal.bytes() < 300'000);
    journal.seek(1001);
    CHECK(Snapshot(journey.machine.cpu) == early);
}

TEST_CASE("input that outgrows the limit pushes out the oldest part of the run") {
    constexpr int cards = 10'000;
    Journey journey(reading_program, {.bytes = 400'000}, 0);
    journey.machine.devices.reader.load(alternating_cards(cards));
    Journal& journal = *journey.journal;
    while (journal.run({}) == nullptr) REQUIRE(journal.bytes() < 700'000);
    CHECK(!journal.reaches_beginning());
    CHECK(journal.behind() > 1000);

    const Snapshot end(journey.machine.cpu);
    journal.go_to_earliest();
    while (journal.ahead() > 0) journal.run({});
    CHECK(Snapshot(journey.machine.cpu) == end);
}

TEST_CASE("an instruction that must wait leaves no entry") {
    Journey journey(busy_program, {}, 0);
    journey.run_to_halt();
    const std::int64_t behind = journey.journal->behind();
    CHECK(journey.journal->forward().stop->stop.cause == Cause::hopper_empty);
    CHECK(journey.journal->behind() == behind);
}

}  // namespace ispra::simulator::debugger
