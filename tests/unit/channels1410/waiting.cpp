// Busy units, overlap, priority and loading.

#include "room.hpp"

namespace ispra::ibm1410 {
namespace {

using namespace std::chrono_literals;

/// Runs a program that starts at 00200.
Stop run_program(Room& room, std::string_view program, std::int64_t limit = 10'000) {
    room.put(200, program).cpu.registers.i = Address(200);
    return room.machine.run(room.cpu.counts.instructions + limit);
}

TEST_CASE("every input-output instruction sets its own channel's interlock, even if refused") {
    for (const char* first : {"M%1001000R", "L@U101000W", "U%U1R", "FJ", "K0"}) {
        Room room;
        CHECK(room.attempt(first).empty());
        CHECK(room.attempt("FJ") == "interlock");
        CHECK(room.attempt("2J").empty());
        CHECK(room.branches('X', '1'));
        CHECK(room.branches('R', '1'));
    }
}

TEST_CASE_FIXTURE(Room, "a bare loop of retries takes the printer's time in one turn") {
    printer().area(132).run("M%2001000W");
    const auto before = cpu.counts.instructions;
    CHECK(run_program(*this, "`M%2001000W`R002002`R00224}`.`.").cause == Cause::halt);
    CHECK(cpu.counts.instructions - before == 6);
    CHECK(milliseconds() == doctest::Approx(103).epsilon(0.01));
    CHECK(paper.str() == "\n\n");
}

TEST_CASE_FIXTURE(Room, "a loop that counts its retries finds the printer busy for the whole line") {
    printer().area(132).put(800, "`0000`1").run("M%2001000W");
    run_program(*this, "`M%2001000W`R002182`.`A0080400803`J00200 `.");
    // A turn takes 49.5 + 40.5 + 85.5 + 40.5 microseconds, and the loop starts after seven tests of status.
    CHECK(get(800, 4) == "`0462");
}

TEST_CASE_FIXTURE(Room, "a first try that comes late waits for the unit, and a halt ends the wait") {
    printer().area(132).run("M%2001000W").wait(1ms).run("M%2001000W");
    CHECK(milliseconds() == doctest::Approx(103).epsilon(0.01));
    CHECK(attempt(".") == "halt");
    run("M%2001000W");
    CHECK(milliseconds() < 110);
}

TEST_CASE_FIXTURE(Room, "a test of the carriage that branches to itself waits for it") {
    printer().run("FL");
    CHECK(run_program(*this, "`J00200R`.`.", 2).cause == Cause::halt);
    CHECK(milliseconds() == doctest::Approx(30).epsilon(0.01));
}

TEST_CASE("an overlapped transfer leaves B alone, and goes on until its time is up or its status is tested") {
    for (const int channel : {1, 2}) {
        const char d = channel == 1 ? '1' : '2';
        Room room({channel, true});
        room.tape({"AB", "CD"}).area(2).cpu.registers.b = Address(77);
        room.start("M%U101000R");
        CHECK(room.cpu.registers.b == Address(77));
        CHECK(room.wait(10ms).branches('J', d));
        CHECK_FALSE(room.branches('Y', d));
        CHECK_FALSE(room.wait(1ms).branches('J', d));
        CHECK(room.branches('Y', d));
        CHECK(room.status().empty());
        CHECK(room.order("M%U101000R").empty());
        CHECK(room.milliseconds() > 21);
        CHECK_FALSE(room.branches('Y', d));
    }
}

TEST_CASE_FIXTURE(Room, "a transfer waits for the other channel, unless it is overlapped too") {
    tape({"AB"}).area(2).machine.devices(2).printer.load_paper(&paper);
    CHECK(attempt("M@U101000R").empty());
    for (const char* order : {"M*2001000W", "2J"}) {
        CHECK(attempt(order).empty());
        branches('X', '}');
        CHECK(branches('J', '1'));
    }
    CHECK(attempt("M)2001000W").empty());
    CHECK_FALSE(branches('J', '1'));
}

TEST_CASE_FIXTURE(Room, "the end of an overlapped transfer interrupts a program in alert mode") {
    tape({"AB"}).area(2).put(101, "`.`.");
    CHECK(run_program(*this, "`M@U101000R`Y00217E`J00217 `.").instruction == Address(101));
    CHECK(cpu.registers.b == Address(223));
    CHECK(milliseconds() == doctest::Approx(10.6).epsilon(0.02));
}

TEST_CASE("only the unit that the priority switch names asks for priority, when it becomes free") {
    for (const int channel : {1, 2}) {
        const char d = channel == 1 ? 'U' : 'F';
        Room room({channel, false});
        room.machine.set_priority_switch(channel, Unit::Kind::punch);
        room.printer().punch().area(132).finish("M%2001000W");
        CHECK_FALSE(room.branches('Y', d));
        CHECK_FALSE(room.area(80).run("M%4001000W").wait(239ms).branches('Y', d));
        CHECK(room.wait(1ms).branches('Y', d));
        CHECK_FALSE(room.branches('Y', d));
    }
}

TEST_CASE("the end of a seek asks for priority, until its arm is addressed") {
    for (const char* address : {"*000600001", "00500000"}) {
        Room room({2, false});
        room.pack().ramac().disk_area(address, 0).run("M%F001000R");
        CHECK_FALSE(room.branches('Y', 'T'));
        CHECK_FALSE(room.wait(1s).branches('Y', 'S'));
        CHECK(room.branches('Y', 'T'));
        CHECK_FALSE(room.finish("M%F001000R").run("M%F001000Q").branches('Y', 'T'));
    }
}

TEST_CASE_FIXTURE(Room, "an inquiry request stands from its key until the next read, and interrupts") {
    console({{to_characters("AB")}}).area(2).put(101, "`.`.");
    CHECK_FALSE(branches('J', 'Q'));
    is_request_key_down = true;
    CHECK(run_program(*this, "`Y00207E`J00207 `.").instruction == Address(101));
    CHECK(branches('Y', 'Q'));
    CHECK(branches('J', 'Q'));
    run("M%T001000Q").run("M%T001000R");
    CHECK_FALSE(branches('J', 'Q'));
}

TEST_CASE_FIXTURE(Room, "a program that only retries an absent unit stops, and one that gives up does not") {
    const Stop stop = run_program(*this, "`M)U701000R`X002001`.`.");
    CHECK(stop.cause == Cause::not_ready);
    CHECK(stop.detail == "tape unit 27 has no tape");
    put(800, "`000`1");
    CHECK(run_program(*this, "`M)U701000R`X00217}`A0080300802`B00200008000`.`.").cause == Cause::halt);
}

TEST_CASE("loading reads one record to 00001 in load mode, past any group mark") {
    for (const bool from_tape : {false, true}) {
        Room room;
        room.cards({"~.~}~A"}).tape({"~.~}~A"}, Parity::odd).put(2, "`}");
        room.devices().tape(0).mount(TapeImage(room.reel), Protection::read_only);
        CHECK_FALSE((from_tape ? room.machine.load_tape() : room.machine.load_cards()).has_value());
        CHECK(room.get(1, 3) == "`.`}`A");
        CHECK_FALSE(room.cpu.channel(1).interlock);
        CHECK(room.machine.run().instruction == Address(1));
    }
}

TEST_CASE("loading says why there is nothing to load") {
    const auto reason = [](const std::vector<std::string>& records) {
        Room room;
        room.tape(records).devices().tape(0).mount(TapeImage(room.reel), Protection::read_only);
        return room.machine.load_tape().value().detail;
    };
    CHECK(reason({}) == "the tape on unit 0 has no record to load");
    CHECK(reason({"{"}) == "the tape on unit 0 has no record to load");
    CHECK(reason({"~.~."}).ends_with("is not in the odd parity that loading needs"));
    CHECK(Room().machine.load_tape().value().detail == "tape unit 0 has no tape");
    CHECK(Room().machine.load_cards().value().cause == Cause::hopper_empty);
}

}  // namespace
}  // namespace ispra::ibm1410
