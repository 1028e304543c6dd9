#include <map>

#include "bench.hpp"

namespace ispra::ibm1410 {
namespace {

TEST_CASE("each operation takes its own lengths, and no other") {
    const std::map<std::string_view, std::vector<int>> lengths = {
        {"AS?!,)/@%CZE", {1, 6, 11}},
        {"DTBWV", {1, 6, 12}},
        {"JY", {1, 7}},
        {"RXG", {7}},
        {".", {1, 6}},
        {"ML", {10}},
        {"U", {5}},
        {"F2K4", {2}},
        {"N", {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13}}};
    for (const char op : pierce_a_glyphs) {
        std::vector<int> expected;
        for (const auto& [ops, taken] : lengths) {
            if (ops.find(op) != std::string_view::npos) expected = taken;
        }
        std::vector<int> decoded;
        Cells cells{Cell(read_glyph(op).value(), true)};
        for (; cells.size() <= 13; cells.emplace_back('1'_bcd)) {
            if (decode(cells)) decoded.push_back(static_cast<int>(cells.size()));
        }
        CHECK_MESSAGE(decoded == expected, op);
    }
}

TEST_CASE("one address goes into B too, or leaves it") {
    const auto after = [](const std::string& second) {
        return Bench("~,0090000810" + second, "~1", "~1").run().a_and_b();
    };
    for (const std::string op : {"~A", "~S", "~?", "~!", "~,", "~)"})
        CHECK(after(op + "00709") == "00708 00708");
    CHECK(after("~/00709") == "00709 00699");
    CHECK(after("~C00709") == "00708 00808");
    CHECK(after("~D00709") == "00708 00808");
    CHECK(after("~Z00709") == "00708 00810");
    CHECK(after("~E00709") == "00708 00808");
    CHECK(after("~W00709") == "00709 00808");
    CHECK(after("~J00709S") == "00709 00709");
    CHECK(after("~R007091") == "00709 00709");
    CHECK(after("~G00709A") == "00899 00809");
    CHECK(after("~N0070900709") == "00899 00809");
    CHECK(after("~U%U1R") == "00899 00809");
    CHECK(after("~M%U100700W") == "00899 00700");
}

TEST_CASE("chaining goes on with the addresses and the d-character") {
    CHECK(Bench("~A0070900809~A~S", "~1~20~3", "~5~11~04").run().b_field() == "~4~31~07");
    CHECK(Bench("~D0070900809X~D~N1234567~D", "~A~BC~D", "    ").run().b_field() == "~A~BC~D");
    CHECK(Bench("~/00909~/", "", "~X").run().b_field() == " ");

    Bench search("~B0090000809X~B~B", "", "XYZ");
    for (int tests = 0; tests < 3; ++tests) search.step();
    CHECK(search.next() == 900);
    CHECK(search.a_and_b() == "00900 00514");
}

TEST_CASE("two addresses with no d-character leave a blank one") {
    CHECK(Bench("~D00709008093~A0070800808~D", "A~12", "B~30").run().b_field() == "B~42");
}

TEST_CASE("each of the 15 index registers is named by its zones, and has a sign") {
    for (int index = 1; index <= index_register_count; ++index) {
        Bench bench("~J" + to_text(address_field(Address(1000), index)) + 'S');
        bench.put(20 + 5 * index, "A~0/2L");
        bench.step();
        CHECK(bench.a_and_b() == "90877 90877");  // 1000 - 10123, modulo 100,000
        CHECK(bench.cpu.indicators == Indicators{});
    }
    CHECK(to_text(address_field(Address(1000), 1)) == "010|0");
    CHECK(to_text(address_field(Address(0), 15)) == "00??0");
}

TEST_CASE("only the sum of an address and its index register need be in storage") {
    Bench bench("~,999Z9", "", "X");
    bench.put(25, "00810");
    CHECK(bench.run().b_field() == "~X");
}

TEST_CASE("a register is stored without indexing, under the zones and word marks that are there") {
    Bench bench("~J12345S~G008|9A", "", "~ ~JA/ ");
    bench.put(25, "00100");
    CHECK(bench.run().b_field() == "~1~KCU5");
}

TEST_CASE("an instruction that the program changes is read afresh") {
    Bench bench("~A0070900809", "~1", "~11");
    const auto run_again = [&](int first, std::string_view text) {
        bench.put(first, text);
        bench.cpu.registers.i = Address(Bench::start);
        return bench.run().b_field();
    };
    CHECK(bench.run().b_field() == "~12");
    CHECK(run_again(510, "8") == "~22");
    CHECK(run_again(500, "~S") == "~12");
    CHECK(run_again(500, "~S00809~N") == "~00");
    CHECK(run_again(500, "~N00809N00808..~.~.") == "~00");
    CHECK(bench.next() == 515);
}

TEST_CASE("a no-operation may be longer than any other instruction") {
    Bench bench("~N" + std::string(40, '7'));
    CHECK(bench.step() == 4.5 * 42);
    bench.put(530, "~.");
    bench.cpu.registers.i = Address(Bench::start);
    bench.step();
    CHECK(bench.next() == 530);
}

TEST_CASE("a halt with an address branches when the machine starts again") {
    Bench bench("~.00900");
    bench.put(900, "~.~.");
    CHECK(bench.run().next() == 506);
    CHECK(bench.run().next() == 901);
    CHECK(bench.a_and_b() == "00900 00506");
}

}  // namespace
}  // namespace ispra::ibm1410
