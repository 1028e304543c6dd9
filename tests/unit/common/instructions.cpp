#include <doctest/doctest.h>

#include "common/machine/instruction.hpp"

using namespace ispra;

namespace {

std::string disassembled(std::string_view text) {
    Cells cells;
    for (const Character character : to_characters(text)) cells.emplace_back(character, cells.empty());
    const auto statement = disassemble(cells);
    return statement ? statement->text() : "none";
}

}  // namespace

TEST_CASE("addresses carry thousands and tags in their zones") {
    CHECK(to_text(encode_address(Address(1234))) == "S34");
    CHECK(to_text(encode_address(Address(5000))) == "|0|");
    CHECK(to_text(encode_address(Address(500), Index::x1)) == "5|0");
    for (int position = 0; position < address_space; ++position) {
        REQUIRE(decode_address(encode_address(Address(position), Index::x2)) ==
                TaggedAddress{Address(position), Index::x2});
    }
    CHECK_FALSE(decode_address({blank, digit(1), digit(2)}));
}

TEST_CASE("an instruction gets its usual mnemonic") {
    CHECK(disassembled("MS345|0") == "MCW 1234,500&X1");
    CHECK(disassembled("B400S") == "BE 400");
    CHECK(disassembled("B400C") == "BIN 400,C");
    CHECK(disassembled("B400001S") == "BCE 400,1,S");
    CHECK(disassembled("V400001K") == "BM 400,1");
    CHECK(disassembled("L%U3201R") == "RTW 3,201");
    CHECK(disassembled("U%U1B") == "BSP 1");
    CHECK(disassembled("M%T0201W") == "MCW %T0,201,W");
    CHECK(disassembled("F1") == "CC 1");
    CHECK(disassembled("G400") == "none");
    CHECK(disassembled("A40") == "none");
}
