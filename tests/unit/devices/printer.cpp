#include "room.hpp"

namespace ispra::simulator {
namespace {

CarriageTape carriage_tape(const std::string& text) {
    std::istringstream in(text);
    return CarriageTape::read(in, "form");
}

struct PrinterRoom : Room {
    std::ostringstream paper;

    PrinterRoom() {
        devices.printer.load_paper(&paper);
        put(201, "A`B");
    }

    std::string printed_by(std::initializer_list<const char*> instructions) {
        paper.str("");
        for (const char* instruction : instructions) run(instruction);
        return paper.str();
    }
};

TEST_CASE_FIXTURE(PrinterRoom, "a line is printed, overprinted, or shown by its word marks") {
    CHECK(printed_by({"2"}) == "AB\n");
    CHECK(b() == 333);
    CHECK(milliseconds() == 100);
    CHECK(printed_by({"2S", "2)"}) == "AB\r 1\n");
}

TEST_CASE_FIXTURE(PrinterRoom, "the carriage spaces and skips, now or after the next line") {
    CHECK(printed_by({"F1"}).empty());
    CHECK(printed_by({"FL"}) == "\n\n\n");
    CHECK(milliseconds() == 30);
    CHECK(printed_by({"FS", "2", "2"}) == "AB\n\nAB\n");
    CHECK(printed_by({"FT", "FA", "2S"}) == "AB\n\f");
    CHECK(printed_by({"2", "F1"}) == "AB\n\n\f");
    CHECK(printed_by({"FM", "F$"}).empty());
}

TEST_CASE_FIXTURE(PrinterRoom, "channels 9 and 12 stay on until another hole passes") {
    devices.printer.fit(std::make_unique<TapeCarriage>(carriage_tape("1,0\n(2)\n9\n(1)\n12\n(3)\n")));
    CHECK(printed_by({"F9"}) == "\n\n\n");
    CHECK(on("99@") == "99");
    run("FJ");
    CHECK(on("9@") == "9");
    run("FK");
    CHECK(on("9@") == "@");
    run("F1");
    CHECK(on("9@").empty());
}

TEST_CASE_FIXTURE(PrinterRoom, "a skip to a channel with no hole stops, with the line printed") {
    run("FE");
    CHECK(attempt("2") == "unpunched-channel: the carriage tape has no hole in channel 5");
    CHECK(paper.str() == "AB\n");
}

TEST_CASE("a faulty carriage tape is refused with the place") {
    CHECK_THROWS_WITH(carriage_tape("1\n2,13\n"), "form:2:3: error: expected a channel, from 0 to 12");
    CHECK_THROWS_WITH(carriage_tape("(132)\n1\n"), "form:2:1: error: a carriage tape has at most 132 lines");
    CHECK_THROWS_WITH(carriage_tape(""), "form: error: the carriage tape has no lines");
}

TEST_CASE_FIXTURE(PrinterRoom, "each chain has its own glyphs") {
    put(201, "#@%&!?[|A");
    CHECK(printed_by({"2"}) == "#@%&!?[|A\n");
    devices.printer.fit(Chain(Charset::pierce_h));
    CHECK(printed_by({"2"}) == "='(+!?[|A\n");
    devices.printer.fit(Chain::standard(Charset::pierce_a));
    CHECK(printed_by({"2"}) == "#@%&-& |A\n");
    devices.printer.fit(Chain::of_48(Charset::pierce_a));
    CHECK(printed_by({"2"}) == "#@%&-&  A\n");
    devices.printer.fit(Chain::of_48(Charset::pierce_h));
    CHECK(printed_by({"2"}) == "='(+-+  A\n");
}

}  // namespace
}  // namespace ispra::simulator
