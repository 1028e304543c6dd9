// The operations that the Data Flow manual (G24-1477) walks through, cycle by cycle.

#include <doctest/doctest.h>

#include "tests/unit/timing/bench_machine.hpp"

namespace ispra::simulator {
namespace {

using Steps = std::vector<std::string>;

/// A small b for a blank, and a prime for a word mark.
std::string spelled(Cell cell) {
    return (cell.character() == blank ? 'b' : glyph(cell.character())) +
           std::string(cell.word_mark() ? "'" : "");
}

/// Each cycle of the E-phase: its kind and STAR, what was read, and what went back if that differs.
Steps e_phase(BenchMachine& bench) {
    REQUIRE(!bench.machine.step());
    Steps steps;
    for (const StorageCycle& cycle : bench.log) {
        if (cycle.phase == Phase::instruction) continue;
        if (cycle.phase == Phase::internal) {
            steps.emplace_back("internal");
            continue;
        }
        const char kind = cycle.phase == Phase::a ? 'A' : cycle.phase == Phase::b ? 'B' : 'R';
        steps.push_back(fmt::format("{} {} {}{}", kind, cycle.star, spelled(cycle.b_register),
                                    cycle.stored == cycle.b_register ? "" : '>' + spelled(cycle.stored)));
    }
    return steps;
}

std::string joined(const Steps& steps) { return fmt::format("{}", fmt::join(steps, "; ")); }

}  // namespace

TEST_CASE("figures 4 to 12: the I-phase fills the registers a character at a time") {
    BenchMachine bench("V5007001", "", "X");
    REQUIRE(!bench.machine.step());
    CHECK(data_flow_table(bench.log) ==
          "cycle     STAR      I      A      B  Op  A-reg       B-reg       stored\n"
          "I-Op       400    401      0      0  V   b C.......  V C.A.4.1M\n"
          "I-1        401    402  [5  ]  [5  ]  V   5 C...4.1.  5 C...4.1.\n"
          "I-2        402    403  [50 ]  [50 ]  V   0 C..8.2..  0 C..8.2..\n"
          "I-3        403    404    500    500  V   0 C..8.2..  0 C..8.2..\n"
          "I-4        404    405    500  [7  ]  V   7 ....421.  7 ....421.\n"
          "I-5        405    406    500  [70 ]  V   0 C..8.2..  0 C..8.2..\n"
          "I-6        406    407    500    700  V   0 C..8.2..  0 C..8.2..\n"
          "I-7        407    408    500    700  V   1 ......1.  1 ......1.\n"
          "I-8        408    408    500    700  V   1 ......1.  . CBA8.21M\n"
          "B          700    500    500    408  V   1 ......1.  X ..A.421M\n");
}

TEST_CASE("figure 5: a move's A address stays out of the B-address register") {
    BenchMachine bench("M600700", "1", "2");
    bench.cpu.registers.b = Address(999);
    REQUIRE(!bench.machine.step());
    CHECK(bench.log.at(3).registers.a == Address(600));
    CHECK(bench.log.at(3).registers.b == Address(999));
}

TEST_CASE("figure 12: I-8 is repeated until a word mark comes") {
    BenchMachine bench("N6007001234");
    REQUIRE(!bench.machine.step());
    const std::string table = data_flow_table(bench.log);
    for (const char* row : {"I-8        408", "I-8        409", "I-8        410", "I-8        411"})
        CHECK(table.find(row) != std::string::npos);
    CHECK(bench.log.size() == 12);
}

TEST_CASE("figures 23 and 25: true add") {
    BenchMachine bench("A600700", "58", "0967");
    const Steps expected = {"A 600 8",   "B 700 7",    // the signs are compared, and neither address moves on
                            "A 600 8",   "B 700 7>5",  // and carry one
                            "A 599 5'",  "B 699 6>2",  // the word mark ends the A-cycles
                            "B 698 9>0", "B 697 0'>1'"};
    CHECK(joined(e_phase(bench)) == joined(expected));
    CHECK(bench.log.at(8).registers.a == Address(600));
    CHECK(bench.log.at(9).registers.b == Address(700));
    CHECK(bench.log.back().registers.a_register == Cell(digit(0)));  // a zero is generated for it
}

TEST_CASE("figure 26: overflows are counted in the high-order zone") {
    std::string field = "99";
    for (const char* expected : {"Z8", "R7", "I6", "95"}) {
        BenchMachine bench("A600700", "99", field);
        REQUIRE(!bench.machine.step());
        CHECK((field = bench.b_field(2)) == expected);
    }
}

TEST_CASE("figure 29: a complement add that carries is a true figure") {
    BenchMachine bench("S600700", "25", "061");
    const Steps expected = {"A 600 5",  "B 700 1>A",  // the sign goes back in standard form
                            "A 600 5",  "B 700 A>F",  // 4 + 1 and the initial carry
                            "A 599 2'", "B 699 6>3", "B 698 0'"};
    CHECK(joined(e_phase(bench)) == joined(expected));
}

TEST_CASE("figure 30: recomplement") {
    BenchMachine bench("S600700", "61", "025");
    const Steps expected = {
        "A 600 1",     "B 700 5>E", "A 600 1",     "B 700 E>D",  //
        "A 599 6'",    "B 699 2>6", "B 698 0'>9'",               // no carry: 964 is a complement
        "R 698 9'",    "R 699 6",   "R 700 D>0",                 // back to the B bit, which leaves a zero
        "B 700 0>O",                                             // minus 6
        "B 699 6>0",   "B 699 0>3",                              // two cycles for each position
        "B 698 9'>0'", "B 698 0'",  "internal"};
    CHECK(joined(e_phase(bench)) == joined(expected));
    CHECK(bench.b_field(3) == "03O");
}

TEST_CASE("figures 39 to 41: edit") {
    BenchMachine bench("E600700", "0140N", "$ , 0 .  &CR*");
    const Steps expected = {"A 600 N",   "B 700 *",    "B 699 R",    "B 698 C",   "B 697 &>b",
                            "B 696 b>5",                              // B-cycles 1-5
                            "A 599 0",   "B 695 b>0",                 // 6
                            "A 598 4",   "B 694 .",    "B 693 b>4",   // 7 and 8
                            "A 597 1",   "B 692 0>1'",                // 9 marks the end of suppression
                            "A 596 0'",  "B 691 b>0",                 // 10 ends the body
                            "B 690 ,>b", "B 689 b",    "B 688 $'>$",  // 11-13
                            "R 688 $",   "R 689 b",    "R 690 b",    "R 691 0>b", "R 692 1'>1"};
    CHECK(joined(e_phase(bench)) == joined(expected));
    CHECK(bench.b_field(13) == "$   14.05 CR*");
}

}  // namespace ispra::simulator
