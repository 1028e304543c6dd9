// The timing formulas of IBM's reference card (X24-6447), against the cycles that the processor takes.

#include <doctest/doctest.h>

#include "tests/unit/timing/bench_machine.hpp"

namespace ispra::simulator {
namespace {

std::int64_t cycles_of(BenchMachine& bench) {
    const auto stop = bench.machine.step();
    REQUIRE((!stop || stop->cause == Cause::halt));
    Cycles logged{};
    for (const StorageCycle& cycle : bench.log) logged += cycle.time;
    CHECK(logged.count() == bench.cpu.counts.cycles.count());
    return bench.cpu.counts.cycles.count();
}

std::int64_t cycles_of(std::string_view instruction, std::string_view a = "", std::string_view b = "") {
    BenchMachine bench(instruction, a, b);
    return cycles_of(bench);
}

/// `last`, with zeros before it.
std::string number(int length, char last) { return std::string(length - 1, '0') + last; }

constexpr int li = 7;

}  // namespace

TEST_CASE("formulas in the lengths of both fields") {
    for (const auto& [a, b] : {std::pair{1, 1}, {1, 6}, {3, 5}, {7, 7}, {20, 45}}) {
        const int la = a;
        const int lb = b;
        CAPTURE(la);
        CAPTURE(lb);
        const std::string small_a = number(la, '1');
        const std::string large_a = number(la, '9');
        const std::string field = number(lb, '5');
        CHECK(cycles_of("A600700", small_a, field) == li + 3 + la + lb);
        CHECK(cycles_of("S600700", small_a, field) == li + 3 + la + lb);
        CHECK(cycles_of("S600700", large_a, field) == li + 3 + la + 4 * lb);
        CHECK(cycles_of("A600700", number(la, 'R'), field) == li + 3 + la + 4 * lb);
        CHECK(cycles_of("?600700", small_a, field) == li + 1 + la + lb);
        CHECK(cycles_of("!600700", small_a, field) == li + 1 + la + lb);
        CHECK(cycles_of("M600700", small_a, field) == li + 1 + 2 * la);
        CHECK(cycles_of("M600700", field, small_a) == li + 1 + 2 * la);
        CHECK(cycles_of("L600700", field, small_a) == li + 1 + 2 * lb);
        CHECK(cycles_of("Z600700", small_a, field) == li + 1 + 3 * la);
        CHECK(cycles_of("C600700", field, field) == li + 1 + lb + lb);
        CHECK(cycles_of("C600700", small_a, field) == li + 1 + la + la);  // it stops at the first word mark
        CHECK(cycles_of("E600700", small_a, std::string(lb, ' ')) == li + 1 + la + lb);
        CHECK(cycles_of("E600700", small_a, std::string(lb - 1, ' ') + '0') == li + 1 + la + lb + lb);
        CHECK(cycles_of(fmt::format("P{}700", 601 - la), number(la, '|')) == li + 1 + 2 * la);
    }
}

TEST_CASE("an edit rescans only as far as its zero") {
    CHECK(cycles_of("E600700", "0140N", "$ , 0 .  &CR*") == li + 1 + 5 + 13 + 5);
}

TEST_CASE("the averages for multiply and divide") {
    for (const auto& [first, second] : {std::pair{1, 1}, {2, 5}, {6, 3}, {20, 20}}) {
        const int c = first;
        const int m = second;
        CHECK(cycles_of("@600700", number(c, '7'), number(m, '3') + number(c + 1, '0')) ==
              li + 3 + 2 * c + 5 * c * m + 7 * m);

        const int r = first;
        const int q = second;
        CHECK(cycles_of(fmt::format("%600{}", 701 - q), number(r, '3'),
                        number(r + 1, '0') + number(q, 'G')) == li + 2 + 7 * r * q + 8 * q);
    }
}

TEST_CASE("instructions that are all I-phase") {
    for (const std::string_view instruction :
         {"B500", "B500Z", "B500/", ".", ".500", "N", "N600700", "K1", "K5004", "FJ"}) {
        CAPTURE(instruction);
        CHECK(cycles_of(instruction) == std::ssize(instruction) + 1);
    }
    BenchMachine rewind("U%U1R");
    rewind.machine.devices.tape(1).mount(TapeImage(std::make_shared<MemoryMedium>("reel")),
                                         Protection::writable);
    CHECK(cycles_of(rewind) == 5 + 1);
}

TEST_CASE("a test of one position takes one cycle, branch or no branch") {
    for (const std::string_view op : {"B", "V", "W"}) {
        CHECK(cycles_of(fmt::format("{}5007001", op), "", "1") == 8 + 2);
        CHECK(cycles_of(fmt::format("{}5007001", op), "", "22") == 8 + 2);
    }
}

TEST_CASE("instructions of fixed time") {
    for (const std::string_view instruction : {",600700", ")600700", "D600700", "Y600700", ",600", ")600"})
        CHECK(cycles_of(instruction) == std::ssize(instruction) + 3);
    CHECK(cycles_of("#600700", "001", "002") == li + 9);
    CHECK(cycles_of("#600700", "I99", "I99") == li + 9);  // with a carry into the units' zone
    CHECK(cycles_of("Q700") == 4 + 5);
    CHECK(cycles_of("H700") == 4 + 4);
    CHECK(cycles_of("H700123") == li + 4);
}

TEST_CASE("clear storage takes a cycle for each position") {
    CHECK(cycles_of("/700") == 4 + 1 + 1);
    CHECK(cycles_of("/799") == 4 + 1 + 100);
    CHECK(cycles_of("/500732") == li + 1 + 33);
}

TEST_CASE("each indexed address adds three cycles") {
    CHECK(cycles_of("D6|0700") == li + 3 + 3);
    CHECK(cycles_of("D6|07!0") == li + 3 + 6);
}

TEST_CASE("the time on a 1401 is 11.5 microseconds a cycle, and the devices' time") {
    BenchMachine bench("2");
    CHECK(cycles_of(bench) == 2);
    CHECK(bench.machine.elapsed().count() == doctest::Approx(2 * 11.5e-6 + 0.1));
}

}  // namespace ispra::simulator
