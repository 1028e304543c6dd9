// The debugger's answers as data, on a 1410.

#include <doctest/doctest.h>

#include "assembler/assemble.hpp"
#include "simulator/debugger/control/run_control.hpp"
#include "simulator/ibm1410/debugger/state.hpp"
#include "simulator/ibm1410/debugger/target.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::debugger::Entry;
using simulator::debugger::Extent;
using simulator::debugger::Move;
using simulator::debugger::Reason;

/// It stands above the 1401's storage, and computes for long enough between cards to be run quickly.
constexpr const char* overlapped_program = R"(
               ORG  70000
     START     SW   CARD
     READ      RO   0,CARD
               BCB1 READ
               BEF1 DONE
               BA1  *+1
     ADD       A    CARD+4,TOTAL
     COPY      MLC  NAME,TITLE
     MARK      SW   TITLE-2
               ZA   +50,COUNT
     SPIN      S    +1,COUNT
               BZ   READ
               B    SPIN
     DONE      H    DONE
     TOTAL     DCW  000000
     COUNT     DCW  00
     NAME      DCW  @SUM@
     TITLE     DCW  @SUM@
     CARD      DA   1X80,G
               END  START
)";

struct Controlled1410 {
    Controlled1410() {
        const auto assembly =
            assembler::assemble({"test.s", overlapped_program}, {.machine = MachineType::ibm1410});
        REQUIRE(assembly.succeeded());
        source = simulator::SourceMap(assembly.symbols);
        auto cards = std::make_unique<simulator::CardStack>(assembly.deck);
        for (int card = 1; card <= 10; ++card)
            cards->add({fmt::format("{:05}", card * 37), Charset::pierce_a, {"data", card}});
        machine.devices().reader.load(std::move(cards));
    }

    Address place(std::string_view label) const { return control.find(label).address; }

    Machine machine;
    simulator::SourceMap source;
    simulator::debugger::RunControl control{debugger_target(machine), source};
};

}  // namespace

TEST_CASE("every part of a 1410's state survives the debugger's form of it") {
    ProcessorState state{
        .registers = {Address(99'999), Address(2), Address(3), Address(4), Address(5), 'X'_bcd, true, true},
        .indicators = {Comparison::high, true, false, true},
        .counts = {7, std::chrono::hours(100'000), Time(9)}};
    state.channels[0] = {077, true, Time(500), Time(0), Time(501), never, Time(499)};
    state.channels[1] = {status::busy, false, Time(20), never, Time(20), Time(30), never};
    for (const ProcessorState& each : {state, ProcessorState()}) {
        simulator::debugger::State packed;
        pack(each, packed);
        CHECK(unpack(packed) == each);
    }
}

TEST_CASE_FIXTURE(Controlled1410, "the last change to a 1410's field is found, and its step can be sought") {
    const Move end = control.run();
    REQUIRE(end.reason == Reason::machine_stopped);
    CHECK(control.read("TOTAL").text == "002035");

    const Address thousands = place("TOTAL") - 3;
    const auto change = control.last_change({thousands, thousands});
    REQUIRE(change);
    CHECK(change->entry.address == place("ADD"));
    CHECK(!change->is_input());
    CHECK(control.journal->position() == end.step);
    control.seek(change->step);
    CHECK(control.read("TOTAL").text == "001665");

    control.seek(control.last_change({thousands, thousands}).value().step);
    CHECK(control.read("TOTAL").text == "000777");
    control.seek(0);
    CHECK(!control.last_write(thousands));
    CHECK(control.seek(end.step).state == end.state);
}

TEST_CASE_FIXTURE(
    Controlled1410,
    "storing what is there already is a write on a 1410, but setting a word mark again is not") {
    const Move end = control.run();
    const Extent title = control.read("TITLE").extent;
    const auto write = control.last_write(title);
    REQUIRE(write);
    CHECK(write->entry.address == place("COPY"));
    CHECK(write->entry.changes.empty());
    CHECK(write->step == control.last_change(control.read("TOTAL").extent).value().step + 1);
    CHECK(control.last_change(title).value().entry.author == Entry::Author::loader);
    CHECK(control.last_change(title, true).value().entry.author == Entry::Author::loader);
    CHECK(control.journal->position() == end.step);
}

TEST_CASE_FIXTURE(Controlled1410, "a write on a 1410 says whether a device or the user made it") {
    const Move end = control.run();
    const auto input = control.last_write(place("CARD") + 4);
    REQUIRE(input);
    CHECK(input->is_input());
    CHECK(input->entry.address == place("READ"));
    CHECK(input->entry.after.e == place("CARD") + 81);
    CHECK(!control.last_write(Address(80'000)));

    control.alter([&] { machine.cpu.storage[place("TOTAL")] = Cell('X'_bcd); });
    const auto by_hand = control.last_write(place("TOTAL"));
    REQUIRE(by_hand);
    CHECK(by_hand->step == end.step);
    CHECK(by_hand->entry.author == Entry::Author::user);
}

TEST_CASE_FIXTURE(Controlled1410, "no device stays busy until a time that has been undone") {
    const Move first = control.run_to(control.find("READ"));
    control.break_at("ADD", "CARD+4 == 296");
    REQUIRE(control.run().reason == Reason::breakpoint);
    control.seek(first.step);
    control.forget_ahead();
    control.step();
    CHECK(machine.cpu.channel(1).status == 0);
    CHECK(control.read("CARD+4").text == "00333");
}

TEST_CASE_FIXTURE(Controlled1410, "the snapshots of 80,000 positions take no more room than a 1401's") {
    control.load();
    control.journal.emplace(
        debugger_target(machine), [](const Stop& stop) { return stop.detail; },
        simulator::debugger::JournalLimits{.chapter_entries = 8});
    const Move end = control.run();
    REQUIRE(end.step > 8 * 400);
    CHECK(control.journal->bytes() < 17'100'000);
    CHECK(control.journal->reaches_beginning());
}

}  // namespace ispra::ibm1410
