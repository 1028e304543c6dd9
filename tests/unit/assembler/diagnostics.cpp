#include "tests/unit/assembler/assembling.hpp"

using namespace ispra;
using namespace ispra::assembler;
using namespace ispra::assembler::testing;

TEST_CASE("a field in the wrong column is one error, and its label is still known") {
    CHECK(said({"     A        MCW  1,2", "|B|A"}) ==
          "1:15: the operation starts in column 15; it belongs in 16");
    CHECK(said({"     A          MCW  1,2", "|B|A"}) ==
          "1:17: the operation starts in column 17; it belongs in 16");
    CHECK(said({"     A         MCW 1,2", "|B|A"}) ==
          "1:20: the operand starts in column 20; it belongs in 21");
    CHECK(said({"       A       MCW  1,2", "|B|A"}) == "1:8: the label starts in column 8; it belongs in 6");
    CHECK(said({"AB        MCW  1,2", "|B|AB"}) ==
          "1:11: the operation starts in column 11; it belongs in 16");
}

TEST_CASE("a line typed from the margin has its operation pointed out, and nothing else") {
    const Cards cards{"START MCW TEXT,205", " W", "DONE H DONE", "B DONE", "TEXT DCW @HELLO@", " END START"};
    std::string expected;
    for (int line = 0; const int column : {7, 2, 6, 1, 6, 2}) {
        expected +=
            fmt::format("{0}:{1}: the operation starts in column {1}; it belongs in 16\n", ++line, column);
    }
    CHECK(messages(assemble({"test.s", in_columns(cards)})) + '\n' == expected);
    CHECK(code({"A    ONE       DCW  1", "B    A              2", "PAGE"}) == "1 2");
}

TEST_CASE("the habits of other assemblers are named") {
    CHECK(said({"|MCW|\"HI\",205"}) == "1:21: text goes between @ signs, as in @HELLO@");
    CHECK(said({"|DCW|\"HI\""}) == "1:21: text goes between @ signs, as in @HELLO@");
    CHECK(said({"LOOP||", "|B|LOOP"}) == "1:6: a label cannot have a line to itself");
    CHECK(assembled({"|GET|FILE"}).diagnostics.at(0).notes.at(0).message ==
          "IBM's input-output macros (IOCS) are not included");
}

TEST_CASE("errors do not cascade") {
    CHECK(said({"A|MOV|1,2", "||3", "|B|A", "|CHAIN|2"}) == "1:16: unknown operation 'MOV'");
    CHECK(said({"A|EQU|GONE", "B|EQU|A", "|ORG|B", "|MCW|A,B"}) == "1:21: 'GONE' is not defined");
    CHECK(said({"A|DA|5", "F||1,9", "|MCW|A,F"}) ==
          "1:21: DA needs a number of records and their length, as in 3X80");
    CHECK(said({"|MCW|SUM#3,1 X", "|A|SUM"}) == "1:29: only one blank comes before this");
    CHECK(said({"|CTL|111", "|ORG|1398", "|B|333", "|B|333"}) ==
          "3:16: this reaches position 1401, beyond the machine's 1400 positions");
}

TEST_CASE("definitions in a circle are reported, and what merely uses them is not") {
    CHECK(said({"C|EQU|A", "A|EQU|B", "B|EQU|A&1"}) ==
          "2:16: 'A' is defined in terms of itself\n3:16: 'B' is defined in terms of itself");
    CHECK(said({"|ORG|A", "A|NOP|"}) == "1:16: this origin depends on an address that it sets itself");
}

TEST_CASE("faulty operands") {
    CHECK(said({"|DCW|@@"}) == "1:21: a constant needs at least one character");
    CHECK(said({"|DCW|#0"}) == "1:22: the length of a blank constant must be a number from 1 to 16000");
    CHECK(said({"|DCW|@`@"}) == "1:22: '`' is not one of the 1401's 64 characters");
    CHECK(said({"|MCW|@A@&1,2"}) == "1:24: text cannot be adjusted or indexed");
    CHECK(said({"|B|1&X4"}) == "1:24: an index register must be a number from 0 to 3");
    CHECK(said({"|B|1&X1&X2"}) == "1:25: an address can have only one index register");
    CHECK(said({"|RD|1,2"}) == "1:22: too many operands");
    CHECK(said({"T|EQU|%U1", "|ORG|T"}) == "2:21: an address in storage is needed here, not a device");
    CHECK(said({"|A|N#1,N#1"}) == "1:25: 'N' is already defined");
    CHECK(said({"|DA|1X9", "||5,4"}) == "2:23: the field ends at 4, before it starts at 5");
    CHECK(said({"|CHAIN|1"}) == "1:21: CHAIN needs an instruction before it");
    CHECK(said({"|NOP|", "||5"}) == "2:21: this statement has no operation");
    CHECK(said({"2|DCW|12345"}) == "1:16: this constant would start below position 0");
}

TEST_CASE("each trap has its warning") {
    CHECK(warnings({"|H|333", "|DS|1"}) == "word-mark");
    CHECK(warnings({"|MCW|1,2", "|DC|@LONG TEXT@"}) == "word-mark");
    CHECK(warnings({"|DCW|12", "|ORG|*-1", "|DCW|3"}) == "overlap");
    for (const char* card : {"|BCE|333,1", "|BWZ|333", "|BE|333,1", "|A|1,2,3", "|MCW|1,2,X", "|A|%U1,2",
                             "|RT|1", "|BSS|", "|RWD|", "|SD|", "|RWD|500", "|BM|333,1,2", "|B|  333"}) {
        CAPTURE(card);
        CHECK(warnings({card}) == "operands");
    }
    CHECK(warnings({"|B|5-10"}) == "address-wrap");
    CHECK(warnings({"|B|15999&2"}) == "address-wrap");
    CHECK(warnings({"|CTL|3311", "|MCW|1,4000"}) == "beyond-storage");
    CHECK(warnings({"|DCW|@\"@", "|DCW|@}@"}) == "encoding");
    CHECK(warnings({"|MCW|@A@,200  SEE @"}) == "at-sign");
    CHECK(warnings({"|MCW|@A@,@B@"}) == "at-sign");

    CHECK(warnings({"COUNTS|B|COUNTSX"}) == "cut-name");
    CHECK(warnings({"|END|333"}) == "after-end");
}

TEST_CASE("the idioms of correct programs get no warning") {
    CHECK(warnings({"|B|333", "|DS|1"}).empty());
    CHECK(warnings({"|SW|1,2", "|DS|1", "|CS|333,80", "|DS|1"}).empty());
    CHECK(warnings({"|B|333", "|DC|@Z@"}).empty());
    CHECK(warnings({"|MCW|", "|DC|@%U1400R@"}).empty());
    CHECK(warnings({"|SW|NEXT", "|H|", "NEXT|DS|1"}).empty());
    CHECK(warnings({"|DCW|#9", "|ORG|*-5", "|DCW|1"}).empty());
    CHECK(warnings({"|DCW|1", "|EX|333", "|ORG|333", "|DCW|2"}).empty());
    CHECK(warnings({"|MCW|0-0,15999&X1", "|BCE|", "|BWZ|", "|DCW|-1", "|DSA|-1"}).empty());
    CHECK(warnings({"|CTL|3311", "|H|9999,9999", "|SBR|89,15999"}).empty());
}

TEST_CASE("a warning can be switched off or made an error") {
    Options options;
    options.warnings[Warning::address_wrap] = WarningLevels::Level::off;
    CHECK(said({"|B|5-10"}, options).empty());
    options.warnings[Warning::address_wrap] = WarningLevels::Level::error;
    CHECK_FALSE(assembled({"|B|5-10"}, options).succeeded());
}

TEST_CASE("the caret keeps its place after tabs and accents, and control characters are shown as text") {
    const Assembly assembly = assemble({"a\x1B.s", "\tDCW\t@\x1B@\té\n\tB\tÉ\n\tEND\n"});
    REQUIRE(assembly.diagnostics.size() == 2);
    CHECK(diagnostic_text(assembly.diagnostics[0]) ==
          "a\\x1B.s:1:7: error: byte 0x1B is not one of the 1401's 64 characters\n"
          "    1 |         DCW     @\\x1B@  é\n"
          "      |                  ^~~~\n");
}
