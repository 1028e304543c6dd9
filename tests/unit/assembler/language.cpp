// What the cases under tests/cases cannot show, because IBM's assembler would not take it or gets it wrong.

#include "tests/unit/assembler/assembling.hpp"

using namespace ispra;
using namespace ispra::assembler;
using namespace ispra::assembler::testing;

TEST_CASE("extensions assemble as meant, and --strict refuses each") {
    const auto check = [](Cards cards, const std::string& expected) {
        CAPTURE(cards[0]);
        CHECK(code(cards) == expected);
        cards.insert(cards.begin(), "|CTL|6611");
        CHECK(said(cards, {.strict = true}).find("(--strict)") != std::string::npos);
    };
    check({"LONGERNAME|B|LONGERNAME"}, "B333");
    check({"|B|333,Z"}, "B333Z");
    check({"|B|333, Z"}, "B333Z");

    check({"|BCE|333,1,  A REMARK"}, "B333001_");
    check({"|MCW| 1,2"}, "M001002");
    check({"|MCW|1&1000,2"}, "M|01002");
    check({"|MCW|1+1,2"}, "M002002");
    check({"|CU|1,R"}, "U%U1R");
    check({".READ|B|.READ"}, "B333");
    check({"|b|333"}, "B333");
    check({"\tB\t333"}, "B333");
    check({"", "|B|333"}, "B333");
    check({"       * INDENTED", "|B|333"}, "B333");
    check({"A     *|B|A"}, "B333");
    check({"|B|333" + std::string(49, ' ') + "X"}, "B333");
    check({"|DC|1", "|DC|#53"}, "1" + std::string(53, '_'));
    CHECK(said({"|CTL|6611", "|B|333"}, {.strict = true}).empty());
    CHECK(said({"|B|333"}, {.strict = true}) ==
          "1:16: a program without CTL is not in IBM's Autocoder (--strict)");
}

TEST_CASE("all ten characters of a name count, but six stand for a longer name and the reverse") {
    CHECK(code({"COUNTER1|B|COUNTER2", "COUNTER2|B|COUNTER1"}) == "B337 B333");
    CHECK(code({"COUNTER1|B|COUNTE"}) == "B333");
    CHECK(code({"COUNTE|B|COUNTER"}) == "B333");
    CHECK(said({"COUNTER1|B|COUNTE", "COUNTER2|NOP|"}) == "1:21: 'COUNTE' is not defined");
    CHECK(said({"COUNTER1|B|COUNTER2"}) == "1:21: 'COUNTER2' is not defined");
}

TEST_CASE("the faults of IBM's assembler are not copied") {
    CHECK(code({"A|EQU|5&X1", "B|EQU|A", "|B|B"}) == "B0|5");
    CHECK(code({"|C|@}@,1", "|C|@{@,1", "|LTORG|*"}) == "C347001 C348001 } {");
    CHECK(code({"|SFX|A", "X|MCW|&X,1", "|SFX|B", "X|LTORG|*"}) == "M342001 333");
    CHECK(code({"|NOP|", "A|EQU|*&500", "|ORG|", "|NOP|"}) == "N N");
}

TEST_CASE("odd operands assemble as IBM's assembler has them") {
    CHECK(code({"|BCE|333,1, J", "|BIN|333, Z", "|BIN|333", "|BM|333,1,2"}) ==
          "B333001J B333Z B333_ V3330012");
    CHECK(code({"|BSS|", "|RT|", "|RWD|", "|SD|", "|RWD|1,333", "|DCR|333"}) ==
          "B MR UR M%F0R U%U1333R U%S1333D");
    CHECK(code({"|ENT|SPS", "             BIN0333", "             BCE0333       0001",
                "             ENTAUTOCODER"}) == "B333_ B333001");
}

TEST_CASE("short and overlong mnemonics") {
    CHECK(code({"|MLCW|", "|MLZ|", "|MLN|", "|MRC|", "|BPC|333"}) == "L Y D P B333R");
    CHECK(code({"|NOPE|"}) == "N");
}

TEST_CASE("CTL holds wherever it stands") {
    CHECK(code({"|MA|400,500", "|CTL|3311"}) == "#400500");
    CHECK(code({"|MA|400,500", "|CHAIN|1", "|CTL|331"}) == ",498 A400500 )498 )");
    CHECK(assembled({"|NOP|", "|CTL|   6411  MOVED"}).requested_storage == 8000);
    CHECK(assembled({"|CTL| 2"}).program.storage_size == 2000);
    CHECK(assembled({"|NOP|"}, {.default_storage_size = 4000}).program.storage_size == 4000);
    CHECK(assembled({"|CTL|6611"}, {.storage_size = 1400}).program.storage_size == 1400);
}

TEST_CASE("a program may fill storage to its last position") {
    CHECK(assemble({"full.s", in_columns({"|ORG|15999", "|DCW|1", "|ORG|*", "|END|"})}).succeeded());
}

TEST_CASE("Pierce H glyphs serve in operands") {
    CHECK(code({"|B|@+@", "|B|@&@", "|LTORG|*"}) == "B341 B341 &");
    CHECK(code({"|MCW|(U1,A=2,R", "|DCW|'A+B'", "|LTORG|*"}) == "M%U1345R A&B __ _");
}

TEST_CASE("the encoding is told from constants, never from remarks") {
    CHECK(assembled({"|DCW|@\"@"}).charset == Charset::simh_old);
    CHECK(code({"|DCW|@\"@", "|DCW|@+@", "|B|1+2"}) == "} \" B003");
    CHECK(code({"\tDCW\t@'@"}) == "|");
    CHECK(said({"|DCW|@A@  \"", "     * @\"@"}).empty());
    CHECK(code({"|DCW|@\"@"}, {.charset = Charset::pierce_a}) == "\"");
}

TEST_CASE("data may follow END") {
    Options options;
    options.warnings[Warning::after_end] = WarningLevels::Level::off;
    const Assembly assembly = assemble(
        {"job.s", in_columns({"|DCW|1", "|END|333", "DATA \x01 CARD", std::string(70000, 'X')})}, options);
    CHECK(messages(assembly).empty());
    CHECK(assembly.end_line == 2);
}

TEST_CASE("SPS") {
    const auto sps = [](const std::string& text) {
        return assemble({"test.sps", text + "\n             END0333\n"});
    };
    CHECK(sps("             CTL33").program.storage_size == 4000);
    CHECK(messages(sps("             CS0080")) == "1:16: the operand starts in column 16; it belongs in 17");
    CHECK(messages(sps("             MCW 0001")) ==
          "1:18: the address starts in column 18; it belongs in 17");
    CHECK(messages(sps("       A     DCW*      X")) ==
          "1:6: the count in columns 6-7 must be a number from 1 to 49");
    CHECK(messages(sps("       A\tMCW")) ==
          "1:9: SPS is read by columns, so its fields cannot be separated by tabs");
    CHECK(messages(sps("             DA 1X5")) == "1:14: SPS has no DA");
}

TEST_CASE("the symbol map has every label and statement") {
    const SymbolMap map =
        assembled({"GO|MCW|@AB@,TOTAL", "TOTAL|DCW|#5", "|EX|GO", "ROW|DA|2X10,X1", "NAME||3,6"}).symbols;
    REQUIRE(map.symbols.size() == 4);
    const auto describe = [](const SymbolMap::Symbol& symbol) {
        return fmt::format("{} {} X{} {}", symbol.name, symbol.address, static_cast<int>(symbol.index),
                           symbol.length);
    };
    CHECK(describe(map.symbols[0]) == "GO 333 X0 7");
    CHECK(describe(map.symbols[1]) == "TOTAL 344 X0 5");
    CHECK(describe(map.symbols[2]) == "ROW 347 X1 20");
    CHECK(describe(map.symbols[3]) == "NAME 352 X1 4");
    CHECK(map.lines[0].kind == SymbolMap::Kind::instruction);
    CHECK(map.lines[2].generated);
    CHECK(map.lines[2].first == Address(345));
    CHECK(map.lines[4].overlay == 1);
    CHECK(map.entry == Address(333));
}
