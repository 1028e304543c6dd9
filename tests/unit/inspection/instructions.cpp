#include <doctest/doctest.h>

#include "common/machine/instruction.hpp"

namespace ispra {
namespace {

std::string shown(std::string_view text) {
    const Characters characters = to_characters(text);
    const auto instruction = as_carried_out(Cells(characters.begin(), characters.end()));
    return instruction ? instruction->text() : "none";
}

TEST_CASE("a long instruction shows its last character only if the machine heeds it") {
    CHECK(shown("B420500YZ") == "BCE 420,500,Z");
    CHECK(shown("M%U1500XYR") == "RT 1,500");
    CHECK(shown("M400500HELLO") == "MCW 400,500");
    CHECK(shown("M400500DATA") == "MBD 400,500");
    CHECK(shown("A400500DATA") == "A 400,500");
}

TEST_CASE("an instruction that Autocoder cannot write is shown part by part") {
    CHECK(shown("N400B") == "NOP 400,B");
    CHECK(shown("NJ") == "NOP J");
    CHECK(shown("N40") == "NOP [40]");
    CHECK(shown(".40012") == "H 400,[12]");
    CHECK(shown("B   S") == "BE [   ]");
    CHECK(shown("M   500") == "MCW [   ],500");
    CHECK(shown("F") == "CCB");
}

TEST_CASE("whatever the processor takes is shown, and nothing else") {
    for (const char op : pierce_a_glyphs) {
        const bool is_op = find_operation(op_of(to_characters({&op, 1})[0])) != nullptr;
        for (const std::string_view rest : {"", "400", "400X", "   ...", "%U1500R", "400500123"})
            CHECK((shown(op + std::string(rest)) != "none") == is_op);
    }
    CHECK(shown("A40") == "none");
    CHECK(shown("AB") == "none");
}

}  // namespace
}  // namespace ispra
