// The debugger's answers as data.

#include "simulator/debugger/control/run_control.hpp"
#include "tests/unit/debugger/ready_machine.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr const char* totalling_program = R"(
               ORG  333
     START     SW   1
     LOOP      R
     ADD       A    5,TOTAL
               BLC  DONE
               B    LOOP
     DONE      H    DONE
     TOTAL     DCW  000000
     NAME      DCW  @SUM@
               END  START
)";

struct Controlled : ReadyMachine {
    Controlled() : ReadyMachine(totalling_program, 10) {}
    RunControl control{machine, source};
};

}  // namespace

TEST_CASE_FIXTURE(Controlled, "a breakpoint is set and a field is read by name") {
    control.break_at("LOOP", "TOTAL > 100");
    const Move move = control.run();
    CHECK(move.reason == Reason::breakpoint);
    CHECK(move.state.next() == control.find("LOOP").address);
    CHECK(control.read("TOTAL").text == "000111");
    CHECK(control.read("TOTAL").number == Number("111"));
    CHECK(control.read("NAME").text == "SUM");
    CHECK(!control.read("NAME").number);
    CHECK_THROWS_AS(control.read("TOTL"), CommandError);
}

TEST_CASE_FIXTURE(Controlled, "a step answers with its changes and its storage cycles") {
    CHECK(control.run_to(control.find("ADD")).reason == Reason::arrived);
    const Move move = control.step();
    REQUIRE(move.entry);
    CHECK(move.entry->changes.size() == 2);
    CHECK(std::ssize(move.cycles) == (move.state.counts.cycles - move.before.counts.cycles).count());
    CHECK(control.step_back().state == move.before);
    CHECK(control.run_back().reason == Reason::start_of_program);
    CHECK(control.run_back().reason == Reason::start_of_record);
}

TEST_CASE_FIXTURE(Controlled, "the last write to a position is found, and its step can be sought") {
    const Move end = control.run();
    REQUIRE(end.reason == Reason::machine_stopped);
    CHECK(end.stop->stop.cause == Cause::halt);
    CHECK(!control.last_write(Address(9000)));

    const auto write = control.last_write(control.find("TOTAL").address - 3);
    REQUIRE(write);
    CHECK(control.journal->position() == end.step);
    CHECK(write->entry.address == control.find("ADD").address);
    CHECK(control.seek(write->step).step == write->step);
    CHECK(control.read("TOTAL").text == "001665");
    CHECK(control.seek(end.step + 5).state == end.state);
    CHECK(control.read("TOTAL").text == "002035");
}

TEST_CASE_FIXTURE(Controlled, "storing what is there already is a write, but no change") {
    control.run_to(control.find("ADD"));
    const Extent total = control.read("TOTAL").extent;
    const Extent high_order{total.first, total.first + 1};
    const auto loaded = control.last_change(total);
    REQUIRE(loaded);
    CHECK(loaded->entry.author == Entry::Author::loader);

    const Move added = control.step();
    CHECK(control.last_change(total).value().step == added.step - 1);
    CHECK(control.last_write(total).value().step == added.step - 1);
    CHECK(control.last_write(high_order).value().step == added.step - 1);
    CHECK(control.last_change(high_order).value().step <= loaded->step);
    CHECK(control.last_change(total, true).value().entry.author == Entry::Author::loader);
    CHECK(control.journal->position() == added.step);
}

TEST_CASE_FIXTURE(Controlled, "only the steps behind the present moment are searched") {
    const Move first = control.run_to(control.find("ADD"));
    const Move end = control.run();
    const Extent total = control.read("TOTAL").extent;
    const std::int64_t latest = control.last_change(total).value().step;
    control.seek(latest);
    CHECK(control.last_change(total).value().step == latest - 4);  // once round the loop
    control.seek(first.step + 1);
    CHECK(control.last_write(total).value().step == first.step);
    control.seek(0);
    CHECK(!control.last_write(total));
    CHECK(!control.last_change(total));
    CHECK(control.journal->ahead() == end.step);
}

TEST_CASE_FIXTURE(Controlled, "a write says whether a device or the user made it") {
    CHECK_THROWS_AS(control.last_write(Address(5)), CommandError);
    const Move end = control.run();
    const Address units = control.find("TOTAL").address;
    CHECK(control.last_write(Address(4)).value().is_input());
    CHECK(!control.last_write(units).value().is_input());
    CHECK(!control.last_write(Address(20'000)));

    control.alter([&] { machine.cpu.storage[units] = Cell('X'_bcd); });
    const Write by_hand = control.last_write(units).value();
    CHECK(by_hand.step == end.step);
    CHECK(by_hand.entry.author == Entry::Author::user);
}

}  // namespace ispra::simulator::debugger
