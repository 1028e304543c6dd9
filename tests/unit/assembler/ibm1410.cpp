// The 1410's Autocoder, where it differs from the 1401's.

#include <sstream>

#include "assembling.hpp"

namespace ispra::assembler::testing::of_1410 {
namespace {

Assembly program(Cards cards, Options options = {}) {
    cards.emplace_back("|END|500");
    options.machine = MachineType::ibm1410;
    return assemble({"test.s", in_columns(cards)}, options);
}

/// What is loaded from `first` to the next gap, with a blank before each word mark and _ for a blank. The
/// mark that closes the last instruction is left out.
std::string loaded(const Cards& cards, int first = 500, const Options& options = {}) {
    const Assembly assembly = program(cards, options);
    if (!assembly.succeeded()) return messages(assembly);
    MemoryImage image(100'000);
    for (const Overlay& overlay : assembly.program.overlays) image.load(overlay);
    std::string text;
    for (Address at(first); image.is_loaded(at); ++at) {
        if (image.at(at).word_mark() && !text.empty()) text += ' ';
        text += image.at(at).character() == blank ? '_' : glyph(image.at(at).character());
    }
    return text.ends_with(" _") ? text.substr(0, text.size() - 2) : text;
}

/// The names of the warnings, or the errors.
std::string drawn(const Cards& cards, const Options& options = {}) {
    std::string names;
    for (const Diagnostic& each : program(cards, options).diagnostics)
        names += each.warning ? name(*each.warning) : each.message;
    return names;
}

void check_each(std::initializer_list<std::pair<const char*, const char*>> cases) {
    for (const auto& each : cases) {
        INFO(std::string(each.first));
        CHECK(loaded({each.first}) == std::string(each.second));
    }
}

TEST_CASE("1410: an instruction is as long as its operands make it") {
    check_each({{"|A|1,79999", "A0000179999"},
                {"|ZS|700", "!00700"},
                {"|M|", "@"},
                {"|MLCWA|700,800", "D0070000800X"},
                {"|SCNLS|700,800", "D0070000800_"},
                {"|MLC|700", "D00700"},
                {"|LEH|700,800", "T00700008006"},
                {"|B|700", "J00700_"},
                {"|B|", "J00000_"},
                {"|BE|", "J"},
                {"|BCE|700,800,,", "B0070000800,"},
                {"|BW|700,800", "V00700008001"},
                {"|BZN|700,800", "V00700008002"},
                {"|BZN|700,800,-", "V0070000800K"},
                {"|BWZ|700,800,AB", "V0070000800C"},
                {"|BEX2|700,3", "X007003"},
                {"|BA1|*+1", "R00507}"},
                {"|SBR|700", "G00700B"},
                {"|CC|1", "F1"},
                {"|SSF2|1", "41"},
                {"|   Y|700,N", "Y00700N"},
                {"|H|700,800", "1:24: too many operands"}});
}

TEST_CASE("1410: a mnemonic and its operands make the x-control field") {
    check_each(
        {{"|R|1,700", "M%1100700R"},
         {"|R2WO|9,700", "L*1900700R"},
         {"|P|8,700", "M%4800700W"},
         {"|WM2|700", "M)2100700W"},
         {"|WCPW|700", "L%T000700W"},
         {"|RTBO|23,700", "M*B300700R"},
         {"|WT|4,700", "M%U400700W"},
         {"|RWD|21", "U)U1R"},
         {"|RW|0,700,$", "L%1000700$"},
         {"|LU|@F1,700,R", "L@F100700R"},
         {"|CU|)U2,A", "U)U2A"},
         {"|P|1,700", "1:21: the punch's pocket is 0, 4 or 8"},
         {"|RT|31,700", "1:21: a tape unit is the digit of its channel, 1 or 2, and then its own, as in 11"},
         {"|W|700,R", "1:25: a read can have R, $ or Q as its d-character, and a write W, X or V"},
         {"|RT|11", "1:21: RT takes the digits of a channel and a unit, and an address, as in 11,RECORD"}});
    CHECK(loaded({"OUT|EQU|22", "DISK|EQU|)F1", "|WTM|OUT", "|MU|DISK,700,W"}) == "U)U2M M)F100700W");
}

TEST_CASE("1410: adjustments add up, and the last index register counts") {
    check_each({{"|SW|1000+X1", ",010|0"},
                {"|SW|0+X15", ",00??0"},
                {"|SW|700+3+X1-12+X2", ",006R1"},
                {"|SW|0-1+X4", ",99Z99"},
                {"|SW|X1-4,X15", ",0002500099"},
                {"|SW|700+X16", "1:26: an index register must be a number from 0 to 15"},
                {"|SW|100000", "1:21: address 100000 is above 99999"}});
    CHECK(loaded({"|SW|700+X1+ROW,700+ROW+X1", "ROW|EQU|OTHER", "OTHER|EQU|8,X"}) == ",00P00007|0");
    CHECK(loaded({"|SW|700+SIZE", "SIZE|EQU|80"}) == "1:25: 'SIZE' is not equated to an index register");
    CHECK(loaded({"|SW|X1", "X1|DCW|1"}) == ",00506 1");
}

TEST_CASE("1410: a label names the right end, unless it is indented or is an address") {
    CHECK(loaded({"|SW|R,L", "R|DCW|@AB@,G", " L|DC|@CD@"}) == ",0051200514 AB }CD");
    CHECK(loaded({"|SW|R,L", "|DCW|1", "R|DS|3", " L|DS|3"}) == ",0051400515 1");
    CHECK(loaded({"700|DCW|@AB@,G"}, 700) == "AB }");
    CHECK(loaded({"700|B|*+1", "|H|"}, 700) == "J00707_");
    CHECK(loaded({"700|B|*+1", "|H|"}) == ".");
    CHECK(loaded({"ABCDEFGHIJ|B|ABCDEF"}) == "1:21: 'ABCDEF' is not defined");
}

TEST_CASE("1410: an address constant takes a minus sign, and its plus is not one") {
    CHECK(loaded({"A|DCW|A", "|DCW|+A", "|DCW|-A+1", "|DCW|A+X1"}) == "00504 00504 0050N 005|4");
    CHECK(loaded({"A|SW|+A,+A-4"}) == ",0051500516 00500 00500");
    CHECK(loaded({"|DCW|+@AB@"}) == "00506 AB");
}

TEST_CASE("1410: literals of up to nine characters are pooled") {
    CHECK(loaded({"|C|@ABCDEFGHI@,@ABCDEFGHI@"}) == "C0051900519 ABCDEFGHI");
    CHECK(loaded({"|C|+1234567890,+1234567890"}) == "C0052000530 123456789? 123456789?");
}

TEST_CASE("1410: an area is marked and indexed as on the 1401, unless its fields count from 0") {
    CHECK(loaded({"|DA|2X3,C,|,G", "||2,3"}) == "_ __| _ __| }");
    CHECK(loaded({"|H|", "|DA|2X3,C"}) == ". ___ ___");
    CHECK(loaded({"|SW|A,F", "|DCW|1", "A|DA|1X3,X1,C", "F||3"}) == ",005/2005/4 1 ___");
    CHECK(loaded({"|SW|A,F", "|DCW|1", "A|DA|1X3,X1,0,C", "F||3"}) == ",00512000|2 1 ___");
}

TEST_CASE("1410: a name can choose its own suffix") {
    CHECK(loaded({"L|SW|L,A$L", "|SFX|A", "L|SW|L,$L"}, 500, {.strict = true}) == ",0050000511 ,0051100500");
}

TEST_CASE("1410: a macro's labels keep their columns") {
    const Options options = with_macros({{"TEXT", {" )00|DCW|@)01@,G"}}, {"WAIT", {"|BOL1|*-6"}}});
    CHECK(loaded({"W|WAIT|", "|SW|T,W", "T|TEXT|AB"}, 500, options) == "J005001 ,0051800500 AB }");
}

TEST_CASE("1410: nothing is loaded over the loader, or beyond storage") {
    const std::string refusal = "this is placed where the loader cannot put it";
    CHECK(drawn({"226|DCW|12"}).empty());
    CHECK(drawn({"227|DCW|12"}) == refusal);
    CHECK(drawn({"499|DCW|1"}) == refusal);
    CHECK(drawn({"0|DCW|1"}) == refusal);
    CHECK(drawn({"300|DCW|1"}, {.loader = Loader::none}).empty());
    CHECK(drawn({"|CTL| 1", "9999|DCW|12"}) ==
          "this reaches position 10000, beyond the machine's 10000 positions");
    CHECK(program({"9999|DCW|1"}).program.storage_size == 10'000);
    CHECK(program({"|ORG|20000", "|DS|1"}).program.storage_size == 40'000);
}

TEST_CASE("1410: CTL gives the size in column 22") {
    for (const char* card : {"|CTL| 3", "|CTL| 31", "|CTL|13", "|CTL|3"})
        CHECK(program({card}).requested_storage == 40'000);
    CHECK_FALSE(program({"|CTL|  1"}).requested_storage);
    CHECK(drawn({"|CTL|  1"}).empty());
    CHECK(drawn({"AUTOCODER|RUN|", "|JOB|A", "|CTL| 1", "|LOAD|", "|A|+1,700"}, {.strict = true}).empty());
    CHECK(drawn({"|CTL| 6"}) == "the size code of the object machine must be a number from 1 to 5");
}

TEST_CASE("1410: the interlock is followed on each channel, where no branch is taken") {
    CHECK(drawn({"|W|700", "|W|700"}) == "interlock");
    CHECK(drawn({"|W|700", "|BA2|*+1", "|CC1|1"}) == "interlock");
    CHECK(drawn({"|W|700", "|BA1|*+1", "|W|700"}).empty());
    CHECK(drawn({"|W|700", "|RWD|21"}).empty());
    CHECK(drawn({"|W|700", "|B|900", "|W|700"}).empty());
    CHECK(drawn({"|W|700", "|NOPWM|", "|CC1|1", "|H|"}).empty());
}

TEST_CASE("1410: arithmetic in an index register wants a word mark there") {
    CHECK(drawn({"|ZA|+1,X2", "|A|+1,X2"}) == "word-mark");
    CHECK(drawn({"25|DCW|00000", "|S|X2"}) == "word-mark");
    CHECK(drawn({"30|DCW|00000", "|S|X2"}).empty());
    CHECK(drawn({"|SW|X2-4", "|S|X2"}).empty());
    CHECK(drawn({"|MLCWA|@00000@,X2", "|S|X2"}).empty());
}

TEST_CASE("1410: object cards have IBM's columns, and RESEQ numbers them afresh") {
    const auto in_76 = [](const std::string& name) { return std::string(55, ' ') + name; };
    const Assembly assembly =
        program({"|JOB|" + in_76("FIRST"), "|DCW|@A~@", "|DC|1", "|RESEQ|" + in_76("NEXT"), "|DCW|@~@"},
                {.loader = Loader::none});
    const auto card = [](const char* text, const char* ending) {
        return fmt::format("{:72}{:8}", text, ending);
    };
    Cards punched;
    for (const Card& each : assembly.deck) punched.push_back(to_text(each.characters()));
    CHECK(punched == Cards{card("~00500~00003~A~~1", "001FIRST"), card("~00503~00001~~", "001NEXT"),
                           card("E~,00503~J00281 ~.", "002NEXT"), card("E~J00500 ~.END", "003NEXT")});
}

TEST_CASE("1410: the symbol map names its machine, and reads back") {
    std::stringstream json;
    write_symbol_map(json, program({"|ORG|79000", " L|DCW|@AB@,G", "I|EQU|L+X15"}).symbols);
    CHECK(json.str().starts_with("{\n \"version\": 1,\n \"machine\": \"1410\","));
    const SymbolMap map = read_symbol_map(json, "map");
    CHECK(map.machine == MachineType::ibm1410);
    CHECK((map.symbols.at(0).address == Address(79'000) && map.symbols[0].leftmost &&
           map.symbols[0].length == 2));
    CHECK(static_cast<int>(map.symbols.at(1).index) == 15);
}

TEST_CASE("1410: its statements mean nothing to the 1401's assembler, which can have macros of those names") {
    CHECK(code({"|EJECT|"}, with_macros({{"EJECT", {"|CC|1"}}})) == "F1");
    CHECK(code({"A$B|B|A$B", "B|B|B"}) == "B333 B337");
}

}  // namespace
}  // namespace ispra::assembler::testing::of_1410
