// What no source settles, as manual/processor.md lists it. The conformance cases leave these out.

#include <doctest/doctest.h>

#include "tests/unit/timing/bench_machine.hpp"

namespace ispra::simulator {
namespace {

std::optional<Cause> cause_of(BenchMachine& bench) {
    const auto stop = bench.cpu.step();
    return stop ? std::optional(stop->cause) : std::nullopt;
}

std::string result_of(std::string_view instruction, std::string_view a, std::string_view b) {
    BenchMachine bench(instruction, a, b);
    REQUIRE(cause_of(bench) == std::nullopt);
    return bench.b_field(static_cast<int>(b.size()));
}

}  // namespace

TEST_CASE("a field that reaches position 0 is stored, and then stops the machine") {
    BenchMachine bench("M600001", "AB");
    CHECK(cause_of(bench) == Cause::wrap_around);
    CHECK(to_text(bench.cpu.storage.cells().first(2)) == "AB");
    CHECK(bench.cpu.registers.b == Address(15999));
    CHECK(bench.cpu.registers.i == BenchMachine::start);
}

TEST_CASE("a field at the top of storage can be recomplemented") {
    BenchMachine bench("S600I9I", "25");
    bench.put(Address(15998), "10");
    CHECK(cause_of(bench) == std::nullopt);
    CHECK(to_text(bench.cpu.storage.from(Address(15998))) == "1N");
}

TEST_CASE("an instruction with no word mark after it runs off the top") {
    BenchMachine bench("N");
    bench.cpu.registers.i += 1;
    CHECK(cause_of(bench) == Cause::wrap_around);
}

TEST_CASE("half an address stops all but a no-operation and a halt") {
    for (const std::string_view instruction : {"A6", "A60", "A60070"}) {
        BenchMachine bench(instruction, "1", "1");
        CHECK(cause_of(bench) == Cause::invalid_length);
    }
    BenchMachine nothing("N60");
    CHECK(cause_of(nothing) == std::nullopt);
    BenchMachine halt(".60");
    CHECK(cause_of(halt) == Cause::halt);
}

TEST_CASE("a bad address stops the machine only when it is used") {
    BenchMachine used("M6 0700", "1", "2");
    CHECK(cause_of(used) == Cause::invalid_address);
    BenchMachine not_taken("B6 0Z");
    CHECK(cause_of(not_taken) == std::nullopt);
    CHECK(is_garbled(not_taken.cpu.registers.b));
    CHECK(result_of("H7001 #", "", "000") == "1 #");
}

TEST_CASE("the adder takes a blank for zero, and drops the 8 bit of codes 11 to 15") {
    CHECK(result_of("#600700", "  5", "1 0") == "105");
    CHECK(result_of("A600700", "#", "01") == "04");
    BenchMachine indexed("M6|0700", "7", "0");  // X1 is blank
    CHECK(cause_of(indexed) == std::nullopt);
    CHECK(indexed.b_field(1) == "7");
}

TEST_CASE("a carry out of one position is lost") {
    BenchMachine bench("A600700", "5", "G");
    CHECK(cause_of(bench) == std::nullopt);
    CHECK(bench.b_field(1) == "B");
    CHECK_FALSE(bench.cpu.indicators.overflow);
}

TEST_CASE("multiply reads both fields first, and keeps word marks") {
    CHECK(result_of("@697700", "", "12000") == "0014D");
    BenchMachine bench("@600700", "12", "3000");
    bench.put(BenchMachine::b_units - 1, "00");
    CHECK(cause_of(bench) == std::nullopt);
    CHECK(bench.b_field(4) == "003F");
    CHECK(bench.cpu.storage[BenchMachine::b_units - 1].word_mark());
}

TEST_CASE("a quotient digit above 9 sets overflow and leaves the field") {
    BenchMachine bench("%600699", "2", "095D");
    CHECK(cause_of(bench) == std::nullopt);
    CHECK(bench.b_field(4) == "095D");
    CHECK(bench.cpu.indicators.overflow);
}

TEST_CASE("a dividend ends at a B bit, and not at an A bit") {
    CHECK(result_of("%600699", "2", "00/D") == "0G0?");
}

TEST_CASE("editing keeps a hyphen or point among leading zeros, and minds a zero code left of the data") {
    CHECK(result_of("Z600700", "00-0.05", "       ") == "  - .05");
    CHECK(result_of("E600700", "05", " 0  ") == "  05");
}

TEST_CASE("a third scan leaves the B address where it ended") {
    BenchMachine dollar("E600700", "00123", " $0.  ");
    REQUIRE(cause_of(dollar) == std::nullopt);
    CHECK(dollar.b_field(6) == " $1.23");
    CHECK(dollar.cpu.registers.b == BenchMachine::b_units - 4);
    BenchMachine decimals("E600700", "0000", "  . 0");
    REQUIRE(cause_of(decimals) == std::nullopt);
    CHECK(decimals.cpu.registers.b == BenchMachine::b_units - 2);
}

TEST_CASE("an indicator that no device has is off") {
    BenchMachine bench("B600<");
    CHECK(cause_of(bench) == std::nullopt);
    CHECK(bench.cpu.registers.i == BenchMachine::start + 5);
}

TEST_CASE("a bare BCE tests for what the A register holds") {
    BenchMachine bench("D600700", "7");
    bench.put(Address(407), "B");
    bench.put(Address(408), ".");
    bench.put(BenchMachine::b_units - 1, "7");
    REQUIRE(cause_of(bench) == std::nullopt);
    REQUIRE(cause_of(bench) == std::nullopt);
    CHECK(bench.cpu.registers.i == BenchMachine::a_units - 1);
}

}  // namespace ispra::simulator
