// The mistakes that a student makes, each in the smallest program that shows it.

#include "tests/unit/checker/checked.hpp"

namespace ispra::simulator {

TEST_CASE("a field that was declared with no word mark") {
    CHECK(found("A +5,SUM; H START; N: DCW 12; SUM: DC 000") == "field-overrun SUM 1<4");
    CHECK(found("A N,SUM; H START; SUM: DCW 000000; N: DC 12") == "field-overrun N 1<4");
    CHECK(found("ZA +5,SUM; H START; N: DCW 12; SUM: DS 3") == "field-overrun SUM 1<4");
    CHECK(found("SW N-1; ZA +5,SUM; H START; DCW 0; N: DS 2; SUM: DS 3") == "field-overrun SUM 2<6");
    CHECK(found("MCW TEXT,220; B END; TEXT: DC @ HELLO@; END: H START") == "field-overrun TEXT 1<3");
    CHECK(found("MCW ONE,210; MCW TWO,230; H START; ONE: DCW @NAME@; TWO: DC @TOWN@") ==
          "field-overrun TWO 2<5");
    CHECK(found("MCW @ABCDE@,CODE; H START; N: DCW 1234; CODE: DS 3") == "field-overrun CODE 1<4");
    CHECK(found("C @AB@,KEY; H START; N: DCW 1; KEY: DC @AB@") == "field-overrun KEY 1<4");
}

TEST_CASE("a field of a card that has no word mark") {
    const std::string fields = "; H START; SUM: DCW 000000; BIN: EQU 4; QTY: EQU 8";
    CHECK(found("SW 1; R; A QTY,SUM" + fields, "11112222\n") == "field-overrun QTY 3<7");
    CHECK(found("SW 1; R; MCW BIN,210; MCW QTY,230" + fields, "11112222\n") == "field-overrun QTY 4<8");
    CHECK(found("SW 1,5; CS 80; R; A QTY,SUM" + fields, "11112222\n") == "field-overrun QTY 4<2");
    CHECK(found("SW 5; CS 80; R; A 8,SUM; H START; SUM: DCW 000000", "11112222\n") == "field-overrun 8 4<2");
    CHECK(found("R; MCW QTY,230" + fields, "11112222\n") == "field-overrun QTY 2<6");
}

TEST_CASE("a word mark that something took away") {
    CHECK(found("CW SUM-2; A +1,SUM; H START; N: DCW 12; SUM: DCW 000") == "field-overrun SUM 2<1");
    CHECK(found("MCS +123,SUM; A +1,SUM; H START; N: DCW 12; SUM: DCW 000") == "field-overrun SUM 2<1");
    CHECK(found("CS SUM; A +1,SUM; H START; ORG 598; N: DCW 12; SUM: DCW 000") == "field-overrun SUM 2<1");
    CHECK(found("MCW B,220; CW B-1; BCE END,N,1; MN +1,N; B START; END: H START; N: DCW 0; A: DCW 12; B: DCW "
                "34") == "field-overrun B 1<2");
}

TEST_CASE("an edit word that is used twice, or moved without its mark") {
    CHECK(found("SW 201; LCA @ 0.  @,220; MCE +1234,220; MCE +1234,220; H START") == "field-overrun 220 4<3");
    CHECK(found("MCE +1234,WORD; MCE +1234,WORD; H START; N: DCW 1; WORD: DCW @ 0.  @") ==
          "field-overrun WORD 2<1");
    CHECK(found("MCW @ 0.  @,220; MCE +1234,220; H START") == "field-overrun 220 2<1");
}

TEST_CASE("a result with too little room") {
    CHECK(found("LCA @ABCDE@,CODE; H START; N: DCW 1234; CODE: DCW 000") == "field-overrun CODE 1<4");
    CHECK(found("ZA +12,P; M +345,P; H START; N: DCW 1234; P: DCW 000") == "field-overrun P 2<5");
    CHECK(found("ZA +12,P-3; M +345,P; H START; P: DCW 00000") == "field-overrun P 2<1");
    CHECK(found("ZA +1234,Q; D +12,Q-3; H START; N: DCW 0000; Q: DCW 00000") == "field-overrun Q 2<5");
}

TEST_CASE("a total that is shorter than what is added to it") {
    CHECK(found("A N,SUM; H START; N: DCW 12345; SUM: DCW 000") == "lost-carry SUM 1<4");
    CHECK(found("A N,SUM; H START; N: DCW 00345; SUM: DCW 000").empty());
}

TEST_CASE("an address that steps out of its table") {
    CHECK(found("SBR 89,0; L: MCW +12,T+1+X1; SBR 89,2+X1; C 89,@008@; BU L; H START; ORG 87; DCW 000; ORG "
                "500; T: DA 3X2; N: DCW 00") == "field-overrun T 2<10");
    CHECK(found("L: MCW +12,T-4; MA @002@,L+6; B L; START: B L; T: DCW #6; H START")
              .starts_with("code-overwrite T 1<5"));
}

TEST_CASE("a word mark that ends a field early") {
    CHECK(found("SW SUM-1; A +1,SUM; H START; SUM: DCW 00000") == "stray-word-mark SUM 2<1");
    CHECK(found("LCA +12,SUM; A +1,SUM; H START; SUM: DCW 00000") == "stray-word-mark SUM 2<1");
    CHECK(found("SW N-1; MCW N,210; A N,SUM; H START; N: DCW 1234; SUM: DCW 00000") ==
          "stray-word-mark N 3<1");
    CHECK(found("SW 218; W; MCW TEXT,220; H START; TEXT: DCW @HEADING@") == "stray-word-mark TEXT 3<1");
    CHECK(found("SW 1; L: R; A 5,SUM; SW 4; BLC END; B L; END: H START; SUM: DCW 000000", "11111\n22222\n") ==
          "stray-word-mark 5 3<4");
    CHECK(found("MCW DATE,220; H START; DA 1X6,C; DATE: - 1,6; MONTH: - 3,4") == "stray-word-mark DATE 1<5");
}

TEST_CASE("arithmetic on letters") {
    CHECK(found("A NAME,SUM; H START; NAME: DCW @SMITH@; SUM: DCW 000000") == "not-numeric NAME 1<3");
    CHECK(found("A +1,CODE; H START; CODE: DCW @ABC@") == "not-numeric CODE 1<3");
    CHECK(found("SW 1; R; A 4,SUM; H START; SUM: DCW 000000", "1O25\n") == "not-numeric 4 3<2");
    CHECK(found("SW 1; R; MCW 4,N; ZA N,SUM; H START; N: DCW #4; SUM: DCW 000000", "1.25\n") ==
          "not-numeric N 4<3");
}

TEST_CASE("a carry that nobody looks at") {
    CHECK(found("A +5,SUM; H START; SUM: DCW 98") == "lost-carry SUM 1<3");
    CHECK(found("S +5,SUM; H START; SUM: DCW -98") == "lost-carry SUM 1<3");
    CHECK(found("A +5,SUM; H START; SUM: DCW 8") == "lost-carry SUM 1<3");
    CHECK(found("A +5,N; BAV *+1; A +5,SUM; H START; N: DCW 98; SUM: DCW 98") == "lost-carry SUM 3<6");
    CHECK(found("ZA +12,Q; D +0,Q-1; H START; Q: DCW 0000") == "lost-carry Q 2<4");
}

TEST_CASE("characters that were never set") {
    CHECK(found("SW SUM-2; A +1,SUM; H START; DCW 0; SUM: DS 3") == "uninitialized SUM 2<5");
    CHECK(found("A +1,SUM; H START; DA 1X5; SUM: - 1,5") == "uninitialized SUM 1<4");
    CHECK(found("MCW OLD,N; A N,SUM; H START; N: DCW 000; SUM: DCW 000; OLD: DS 3") == "uninitialized N 2<1");
    CHECK(found("LCA @ 0 @,210; MCE N,210; H START; DA 1X3; N: - 1,3") == "uninitialized N 2<5");
    CHECK(found("SW 1; A 5,SUM; H START; SUM: DCW 000000") == "uninitialized 5 2");
}

TEST_CASE("a store that spoils an instruction") {
    CHECK(found("ZA +5,SUM; B END; SUM: DC @  @; END: H START") == "code-overwrite SUM 1<3");
    CHECK(found("LCA @ABCDEFG@,N; B END; N: DCW 00; END: H START") == "code-overwrite N 1<3");
    CHECK(found("MCW @0500@,GO+3; GO: B 0; H START") == "code-overwrite GO 1<2");
    CHECK(found("LCA +END,GO+3; GO: B 0; END: H START").starts_with("code-overwrite GO 1<2"));
    CHECK(found("B GO; ORG 500; GO: CS N; H START; N: DCW 00") == "code-overwrite N 3<4");
}

TEST_CASE("control that runs into data") {
    CHECK(found("CS 299; N: DCW 00") == "runs-into-data N 2<1");
    CHECK(found("A TWO,N; TWO: DCW 2; H START; N: DCW 0") == "runs-into-data TWO 2<1");
    CHECK(found("B TEXT-3; H START; TEXT: DCW @NAME@; DCW 0").starts_with("runs-into-data TEXT 3<1"));
    CHECK(found("A +1,N; ONE: DCW 1; H START; N: DCW 0") == "runs-into-data ONE 2<1");
}

TEST_CASE("a finding is told once, with a count, and can be turned off") {
    const std::string program =
        "A +1,SUM; A +1,N; BCE END,N,3; B START; END: H START; N: DCW 0; M: DCW 1; SUM: DC 00";
    const auto findings = checked(running(program));
    REQUIRE(findings.size() == 1);
    CHECK(findings[0].text() ==
          "test.s:1:16: warning: SUM runs past its start into M, because position 365 has no word mark (3 "
          "times) [field-overrun]\n"
          "test.s:8:16: note: SUM is declared here with no word mark; DCW would give it one\n");
    CHECK(findings_json(findings).find(R"("count": 3)") != std::string::npos);
    CHECK(checked(running(program), {.turned_off = {*find_check("field-overrun")}}).empty());
}

}  // namespace ispra::simulator
