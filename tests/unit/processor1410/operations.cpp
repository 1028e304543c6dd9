// What the decks in tests/cases/cpu-1410 leave out.

#include "bench.hpp"

namespace ispra::ibm1410 {
namespace {

std::string result_of(const std::string& op, std::string_view a, std::string_view b) {
    return Bench('~' + op + "0070900809", a, b).run().b_field();
}

TEST_CASE("the digit codes 11 to 15 lose their 8 bit") {
    CHECK(result_of("A", "~#@:>{", "~00000") == "~34567");
    CHECK(result_of("A", "~0", "~#@:>{") == "~34567");
    CHECK(result_of("?", "~#@:>{", "~00000") == "~3456G");
    CHECK(result_of("@", "~#", "~@  ") == "~01B");
}

TEST_CASE("overlapping fields are worked one position at a time") {
    CHECK(Bench("~A0080900808", "", "~11111").run().b_field() == "~54321");
    CHECK(Bench("~D0080500806#", "", "XABC~D").run().b_field() == "XXXX~X");
}

TEST_CASE("word marks inside a product or a dividend stay") {
    CHECK(result_of("@", "~12", "~3X~YZ") == "~00~3F");
    CHECK(Bench("~%0070900808", "~7", "~0~0~4E").run().b_field() == "~0~F~0C");
}

TEST_CASE("a blank that gets the sign of the quotient becomes a zero") {
    CHECK(Bench("~%0070900809", "~7", "~ 0L").run().b_field() == "~!0L");
}

TEST_CASE("a quotient digit that passes 9 becomes 0, and ends the division") {
    Bench by_zero("~%0070900808", "~0", "~004E");
    CHECK(by_zero.run().b_field() == "~004E");
    CHECK(by_zero.cpu.indicators == Indicators{.divide_overflow = true});

    Bench too_large("~%0070900809", "~2", "~02E");
    CHECK(too_large.run().b_field() == "~00E");
    CHECK(too_large.cpu.indicators.divide_overflow);
}

TEST_CASE("each operation leaves alone the indicators that are not its own") {
    const Indicators all_on{Comparison::high, true, true, true};
    const auto after = [&](std::string_view instruction) {
        Bench bench(instruction, "~2", "~100D");
        bench.cpu.indicators = all_on;
        return bench.run().cpu.indicators;
    };
    for (const std::string_view each : {"~A0070900809", "~!0070900809", "~@0070900809"})
        CHECK(after(each) == Indicators{Comparison::high, false, true, true});
    for (const std::string_view each :
         {"~%0070900809", "~E0070900809", "~W0090000809 ", "~J00507V", "~J00507U"})
        CHECK(after(each) == all_on);
    CHECK(after("~J00507Z") == Indicators{Comparison::high, true, false, true});
    CHECK(after("~J00507W") == Indicators{Comparison::high, true, true, false});
    CHECK(after("~B0090000809E") == Indicators{Comparison::low, true, true, true});
}

TEST_CASE("a lookup with a blank d-character searches to the end of the table") {
    Bench bench("~T0070900809 ", "~22", "~*~A22~B11");
    CHECK(bench.run().a_and_b() == "00708 00802");
    CHECK(bench.cpu.indicators.comparison == Comparison::high);
}

TEST_CASE("a 0 to the left of the data still ends the suppression of zeros") {
    CHECK(result_of("E", "~05", "~$ 0  ") == "$  05");
    CHECK(Bench("~E0070900809", "~05", "~$ 0  ").run().a_and_b() == "00707 00808");
}

TEST_CASE("the times that the descriptions' examples leave out") {
    const auto second = [](const std::string& instruction) {
        Bench bench("~,0071000810" + instruction, "~12", "~10000D");
        bench.step();
        return bench.step();
    };
    CHECK(second("~A") == 4.5 * (1 + 1 + 1 + 2 + 1.5 * 6));
    CHECK(second("~?") == second("~A"));
    CHECK(second("~@00709") == second("~@0070900809") - 4.5 * (5 - 1));
    CHECK(second("~@") == second("~@0070900809") - 4.5 * (10 - 2));
    CHECK(second("~%") == second("~%0070900809") - 4.5 * (10 - 2));
    CHECK(second("~A007|900809") == second("~A0070900809"));
}

}  // namespace
}  // namespace ispra::ibm1410
