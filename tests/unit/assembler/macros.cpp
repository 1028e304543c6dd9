#include "tests/unit/assembler/assembling.hpp"

using namespace ispra;
using namespace ispra::assembler;
using namespace ispra::assembler::testing;

TEST_CASE("a macro may call another, and each call has its own internal labels") {
    const Options options =
        with_macros({{"TWICE", {"|SPIN|)01", "|SPIN|)02"}}, {"SPIN", {")0J|BIN|)0J,)01"}}});
    CHECK(code({"|TWICE|A,B"}, options) == "B333A B338B");
}

TEST_CASE("internal labels stay distinct past a thousand calls") {
    CHECK(assembled(Cards(1200, "|SPIN|"), with_macros({{"SPIN", {")0J|B|)0J"}}})).succeeded());
}

TEST_CASE("the label of a call is always defined") {
    CHECK(code({"|NOP|", "A|PLAIN|", "|B|A"}, with_macros({{"PLAIN", {"|W|"}}})) == "N 2 B334");
    CHECK(code({"A|MAYBE|", "|B|A"}, with_macros({{"MAYBE", {")00|B|)0A"}}})) == "B333");
    CHECK(code({"A|OWNED|", "|B|A"}, with_macros({{"OWNED", {")00|B|)0A", ")0J|DCW|123"}}})) == "123 B335");
}

TEST_CASE("parameters may be text with commas, follow a blank, and push operands past column 72") {
    const Options options = with_macros({{"PAIR", {"|DCW|)02", "|DCW|)01"}}, {"WIDE", {"|DCW|@)01)01@"}}});
    CHECK(code({"|PAIR|1, @A,B@  REMARK"}, options) == "A,B 1");
    CHECK(code({"|PAIR|1,'A,  B'"}, options) == "A,__B 1");
    CHECK(code({"|WIDE|" + std::string(40, 'X')}, options) == std::string(80, 'X'));
}

TEST_CASE("a macro may supply JOB, CTL and END") {
    const Options options = with_macros({{"HEAD", {"|JOB|", "|CTL|3311"}}, {"EXIT", {"|END|)01"}}});
    const Assembly assembly = assemble({"test.s", in_columns({"|HEAD|", "GO|DCW|1", "|EXIT|GO"})}, options);
    CHECK(assembly.requested_storage == 4000);
    CHECK(assembly.end_line == 3);
    CHECK(assembly.succeeded());
}

TEST_CASE("an error in a macro is reported at the call, with the chain that leads to it") {
    const Assembly assembly =
        assembled({"|OUTER|GONE"}, with_macros({{"OUTER", {"|NOP|", "|INNER|)01"}}, {"INNER", {"|B|)01"}}}));
    REQUIRE(messages(assembly) == "1:16: 'GONE' is not defined");
    const std::vector<Note>& notes = assembly.diagnostics[0].notes;
    REQUIRE(notes.size() == 2);
    CHECK(notes[0].message == "in the expansion of OUTER");
    CHECK(notes[0].where->place.text() == "OUTER.mac:2:16");
    CHECK(notes[1].where->place.text() == "INNER.mac:1:21");
}

TEST_CASE("a missing parameter or routine is one error") {
    const Options options = with_macros({{"MOVER", {")00|MCW|)01,)02", "|MCW|)02,)01"}}});
    CHECK(said({"A|MOVER|1", "|B|A"}, options) == "1:16: MOVER needs parameter 2");
    CHECK(said({"A|CALL|GONE,1", "|B|A"}) == "1:21: there is no library routine named 'GONE'");
}

TEST_CASE("a missing macro is one error for all its calls, but each misspelt mnemonic is its own") {
    const Assembly assembly = assembled(Cards(200, "|STASH|1"));
    REQUIRE(messages(assembly) == "1:16: unknown operation 'STASH'");
    CHECK(assembly.diagnostics[0].notes.back().message ==
          "likewise on lines 2, 3, 4, 5, 6, 7, 8, 9 and 191 more");
    CHECK(assembled(Cards(3, "|MWC|1,2")).diagnostics.size() == 3);
}
