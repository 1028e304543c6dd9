// Command files carried out with no file system. What `examine` shows is what SimH 3.8-1 shows.

#include <doctest/doctest.h>

#include "tests/unit/simh/memory_room.hpp"

namespace ispra::simulator::simh {
namespace {

std::string shown_by(const std::string& commands, Engine engine = Engine::fast) {
    MemoryRoom room;
    try {
        room.carry_out(commands, engine);
    } catch (const InputError& error) {
        return room.shown + error.place().text() + ": " + error.cause();
    }
    return room.shown;
}

/// Adds 1 to positions 500-503 for ever.
constexpr const char* counting = "d 500 \"`0000`1\nd 400 A 504 503\nd 407 B 400\nd 411 H\n";

TEST_CASE("addresses are decimal, and the contents of storage octal") {
    CHECK(shown_by("d 100 61\nd -d 101 20\nd -h 102 20\ne 100/3\ne -h 100") ==
          "100:\t061\n101:\t024\n102:\t040\n100:\t31\n");
    CHECK(shown_by("d is 333\ne is\ne -o is\nd ssb-ssc 1\ne ssc,ssd") ==
          "IS:\t333\nIS:\t515\nSSC:\t1\nSSD:\t0\n");
}

TEST_CASE("characters repeat to fill a range, and take word marks in either encoding") {
    CHECK(shown_by("d 100-104 \"`AB\nd 106 100\ne -s 100-104") == "100:\t`AB\n102:\t`AB\n104:\t`AB\n");
    CHECK(shown_by("set cpu old\nd 100 '~(\nset cpu new\ne -c 100") == "100:\t`{\n");
}

TEST_CASE("instructions are shown as they were typed") {
    CHECK(shown_by("d 100 B 333 'A\nd 105 mcw 200,1 15300,3\nd 112 LCA %U1 300 'R\nd 120 H\ne -m 100-112") ==
          "100:\tB 333 'A\n105:\tMCW 200,1 15300,3\n112:\tLCA %U1 300 'R\n");
}

TEST_CASE("a breakpoint counts arrivals alike on both engines") {
    for (const Engine engine : {Engine::fast, Engine::cycle}) {
        CHECK(shown_by(counting + std::string("br 407[5000]\ngo 400\ne -s 500\nc\ne -s 500"), engine) ==
              "break 407\n500:\t`5000\nbreak 407\n500:\t`5001\n");
    }
}

TEST_CASE("a breakpoint's actions come before the next command") {
    CHECK(shown_by(counting + std::string("br 407[3];echo a;nobreak 407;br 400;c\ngo 400\necho b")) ==
          "break 407\na\nbreak 400\nb\n");
}

TEST_CASE("breakpoints that start each other come to an end") {
    CHECK(shown_by("br 1;go 2\nbr 2;go 1\ngo 1") == "break 1\nbreak 2\nno-word-mark 1\n");
}

TEST_CASE("the instruction limit ends the script") {
    MemoryRoom room;
    CHECK(room.carry_out(counting + std::string("go 400\necho no"), Engine::fast, 1001).stop.cause ==
          Cause::instruction_limit);
    CHECK(room.machine.cpu.counts.instructions == 1001);
    CHECK(room.shown == "instruction-limit 407\n");
}

TEST_CASE("a feature can be taken out after code that uses it has run") {
    CHECK(shown_by("d 400 SBR 503\nd 404 B 400\nd 408 H\nbr 404[100]\ngo 400\nset cpu noxsa\nc") ==
          "break 404\nmissing-feature 400\n");
}

TEST_CASE("a tape is locked and unlocked where it stands") {
    CHECK(shown_by("at mt2 t\nd 1 \"`.`.A`}\nd 400 LCA %U2 1 'W\nd 408 H\nd 409 H\n"
                   "set mt2 locked\ngo 400\nset mt2 write\nc\nd 1-4 0\nboot mt2\ne -c 3") ==
          "write-protected 400\nhalt 408\nhalt 1\n3:\tA\n");
}

TEST_CASE("arguments are filled in, and a backslash protects a per cent sign") {
    CHECK(shown_by("echo %0 %1 [%2] \\%1 \\\\ %U") == "run.ini one [] %1 \\ %U\n");
}

TEST_CASE("a file that calls others many times over is refused at the limit") {
    MemoryRoom room;
    for (int level = 1; level < most_nested_files; ++level) {
        for (int call = 0; call < 9; ++call)
            room.texts[std::to_string(level)] += level == 9 ? ";\n" : fmt::format("do {}\n", level + 1);
    }
    CHECK_THROWS_WITH_AS(room.carry_out("do 1"), doctest::Contains("at most 100,000 lines"), InputError);
}

}  // namespace
}  // namespace ispra::simulator::simh
