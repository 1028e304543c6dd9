// What 1401 programs do on purpose. None of it is a finding.

#include "tests/unit/checker/checked.hpp"

namespace ispra::simulator {

TEST_CASE("stepping an address") {
    CHECK(found("A +1,GO+6; GO: MCW N,210; H START; N: DCW 1") == "");
    CHECK(found("SW GO+4; A +5,GO+6; CW GO+4; GO: MCW N,998; H START; N: DCW 1") == "");
    CHECK(found("A @I9I@,89; A +5,P; MCW P,89; H START; P: DCW 998; ORG 87; DCW 005") == "");
    CHECK(found("A +5,P; A STEP,P; H START; P: DSA 1998; STEP: DSA 1000") == "");
    CHECK(found("L: A T+X1,SUM; MA @002@,89; C 89,@008@; BU L; START: BCE L,89,0; H START; T: DCW 11; DCW "
                "22; DCW 33; LAST: DCW 44;"
                "SUM: DCW 0000; ORG 87; DCW 000") == "");
}

TEST_CASE("a program switch, and an instruction that is moved or written as a constant") {
    CHECK(found("MCW @B@,GO; GO: NOP END; W; END: H START") == "");
    CHECK(found("CW GO; NOP; GO: B END; SW GO; END: H START") == "");
    CHECK(found("MCW NEW+3,GO+3; GO: NOP 0; END: H START; NEW: B END; DCW 0") == "");
    CHECK(found("W; DCW @N@; DCW @/299@; H START") == "");
}

TEST_CASE("chaining, and moving several fields as one") {
    CHECK(found("A B,D; A; MCW B,220; MCW; H START; A: DCW 1; B: DCW 22; C: DCW 00; D: DCW 000") == "");
    CHECK(found("MCW B,220; MCW B,D; H START; A: DCW @AA@; B: DC @BBB@; C: DCW #2; D: DC #3") == "");
    CHECK(found("CW B-2; MCW B,220; SW B-2; A B,A; H START; A: DCW 1111; B: DCW 222") == "");
    CHECK(found("SW 1; R; MCW 80,280; MCW QTY,208; H START; BIN: EQU 4; QTY: EQU 8", "11112222\n") == "");
    CHECK(found("SW 1; R; LCA 8,B; H START; DA 1X8; A: - 1,4; B: - 5,8", "11112222\n") == "");
    CHECK(found("MCW HEAD,240; H START; DCW @A LONG @; HEAD: DC @HEADING@") == "");
}

TEST_CASE("parts of a field") {
    CHECK(found("SW N-1; W; A N,SUM; H START; N: DCW 0034; SUM: DCW 00000") == "");
    CHECK(found("ZA +1234,Q; D +12,Q-3; H START; N: DCW 0; DC 000; Q: DCW 00000") == "");
    CHECK(found("SW N-1; A N,SUM; CW N-1; A N,SUM; A +5,SUM-1; H START; N: DCW 1234; SUM: DCW 00000") == "");
    CHECK(found("SW AMT-4; R; A AMT,SUM; MCW WHOLE,210; H START; SUM: DCW 000000; AMT: EQU 5; WHOLE: EQU 3",
                "12345\n") == "");
    CHECK(found("SW 219; MCW N,220; H START; N: DCW 1234") == "");
    CHECK(found("ZA +12,BY; M +345,P; A +5,P; H START; BY: DCW 00; P: DC 0000") == "");
    CHECK(found("ZA +1234,R; D +12,R-3; H START; Q: DCW 0000; R: DC 000") == "");
}

TEST_CASE("clearing and filling") {
    CHECK(found("S SUM; A +1,SUM; ZA +0,N; A +1,N; H START; DA 1X6; SUM: - 1,3; N: - 4,6") == "");
    CHECK(found("S NAME; A +1,NAME; H START; NAME: DCW @ABCD@") == "");
    CHECK(found("MCW @0@,T+9; MCW T+9,T+8; A +1,T+9; H START; T: DA 1X10") == "");
    CHECK(found("CS 299; SW 201; A +1,205; A +1,N; H START; N: DCW #3") == "");
}

TEST_CASE("signs, and a carry that is tested") {
    CHECK(found("SW 1; R; A 4,SUM; A -12,SUM; H START; SUM: DCW 00000", " 12J\n") == "");
    CHECK(found("A +5,SUM; BAV END; W; END: H START; SUM: DCW 98") == "");
    CHECK(found("A +5,SUM; BWZ END,SUM-1,S; W; END: H START; SUM: DCW 98") == "");
    CHECK(found("S +5,SUM; H START; SUM: DCW 03") == "");
}

TEST_CASE("an overlay is checked against its own statements") {
    const std::string first =
        "ORG 500; N: DCW 12345678; ORG 333; GO: A +1,N; CS 80; SW 1,40; SW 47,54; SW 61,68; SW 72; R 40; EX "
        "GO; ORG 500;";
    CHECK(found(first + "START: A +1,M; H START; M: DCW 0") == "");
    CHECK(found(first + "START: A +1,M; H START; K: DCW 0; M: DC 0") == "field-overrun M 13<16");
}

}  // namespace ispra::simulator
