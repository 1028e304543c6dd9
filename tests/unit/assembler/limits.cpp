#include "assembler/base/limits.hpp"

#include "tests/unit/assembler/assembling.hpp"

using namespace ispra;
using namespace ispra::assembler;
using namespace ispra::assembler::testing;

TEST_CASE("macros that run away are refused with one message") {
    CHECK(said({"|SELF|"}, with_macros({{"SELF", {"|SELF|"}}})) ==
          "1:16: macros are nested more than 64 deep; does one call itself?");
    CHECK(said({"|GROW|X"}, with_macros({{"GROW", {"|GROW|)01)01"}}})) ==
          "1:16: a parameter is too long for its field");
    CHECK(said(Cards(1001, "|IDLE|"), with_macros({{"IDLE", Cards(1000, "|B|)0A")}})) ==
          "1001:16: the macros called so far have more than 1,000,000 model statements");
}

TEST_CASE("too much to load is refused") {
    Cards cards;
    for (int pass = 0; pass < 200; ++pass) cards.insert(cards.end(), {"|ORG|333", "|DCW|#15000"});
    CHECK(said(cards) == "268:16: the program loads more than 2,000,000 positions");
}

TEST_CASE("there is no flood of messages") {
    CHECK(assembled(Cards(5000, "|B|GONE")).diagnostics.size() == limits::errors + 1);
    CHECK(said({"|MANY|"}, with_macros({{"MANY", Cards(limits::repeated_errors + 2, "|EQU|GONE")}})) ==
          "1:16: 'GONE' is not defined\n1:16: stopping here, after 10,000 repeated errors");
    const Assembly warned = assembled(Cards(1000, "|B|5-10"));
    CHECK(warned.diagnostics.size() == limits::warnings + 1);
    CHECK(warned.succeeded());
}

TEST_CASE("a long chain of forward definitions is solved without recursion") {
    constexpr int links = 30'000;
    Cards cards{"|B|A0"};
    for (int link = 0; link < links; ++link) cards.push_back(fmt::format("A{}|EQU|A{}", link, link + 1));
    cards.push_back(fmt::format("A{}|EQU|777", links));
    CHECK(code(cards) == "B777");
}
