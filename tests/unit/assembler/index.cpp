#include <array>

#include "tests/unit/assembler/assembling.hpp"

namespace ispra::assembler::testing {
namespace {

SourceIndex index_of(const Cards& cards, Options options = {}) {
    options.index = true;
    return assemble({"test.s", in_columns(cards)}, options).index;
}

/// The tokens of one card, each as "kind:text".
std::string tokens(const std::string& card, Language language = Language::autocoder) {
    constexpr std::array names = {"sequence", "comment", "count",  "label",  "op",       "directive", "macro",
                                  "symbol",   "number",  "text",   "device", "asterisk", "index",     "d",
                                  "keyword",  "",        "remark", "ident",  "unknown"};
    const std::string line = in_columns({card});
    const SourceIndex index = index_of({card}, {.language = language});
    std::string text;
    for (const SourceIndex::Token& token : index.lines.at(0).tokens) {
        const std::string_view name = names.at(static_cast<std::size_t>(token.kind));
        text += fmt::format("{}{}{}{}", text.empty() ? "" : " ", name, name.empty() ? "" : ":",
                            line.substr(token.range.column - 1, token.range.length));
    }
    return text;
}

/// Where a name is defined and where it is used, as "line:column", with a star if a macro wrote it.
std::string places(const SourceIndex& index, std::string_view name) {
    const auto symbol = std::ranges::find(index.symbols, name, &SourceIndex::Symbol::name);
    if (symbol == index.symbols.end()) return "no symbol";
    const auto listed = [](const std::vector<SourceIndex::Occurrence>& all) {
        std::string text;
        for (const auto& each : all)
            text += fmt::format(" {}:{}{}", each.range.line, each.range.column, each.generated ? "*" : "");
        return text;
    };
    return "defined" + listed(symbol->definitions) + ", used" + listed(symbol->uses);
}

TEST_CASE("the index cuts Autocoder cards into tokens") {
    CHECK(tokens("0101 Loop      mcw  TAB+10+X2,*-3  move it") ==
          "sequence:0101 label:Loop op:mcw symbol:TAB + number:10 + index:X2 , asterisk:* - number:3 "
          "remark:move it");
    CHECK(tokens("|MCW|@A,  B@,  SUM#5") == "op:MCW text:@A,  B@ , label:SUM # number:5");
    CHECK(tokens("|BCE|X,Y,,  COMMA") == "op:BCE symbol:X , symbol:Y , d:, remark:COMMA");
    CHECK(tokens("|BCE|X,Y,  BLANK") == "op:BCE symbol:X , symbol:Y , remark:BLANK");
    CHECK(tokens("|B|X,Z") == "op:B symbol:X , d:Z");
    CHECK(tokens("|CC|A") == "op:CC d:A");
    CHECK(tokens("|CU|%U1,R") == "op:CU device:%U1 , d:R");
    CHECK(tokens("|DA|3X80,G") == "directive:DA keyword:3X80 , keyword:G");
    CHECK(tokens("|CALL|SUBRT,X") == "directive:CALL macro:SUBRT , symbol:X");
    CHECK(tokens("|DCW|@OPEN") == "directive:DCW text:@OPEN");
    CHECK(tokens("0102 * A NOTE") == "sequence:0102 comment:* A NOTE");
}

TEST_CASE("the index cuts SPS cards into tokens") {
    CHECK(tokens("       LOOP  B  NEXT  +  41FLAG       ZIF SET", Language::sps) ==
          "label:LOOP op:B symbol:NEXT + number:4 index:1 symbol:FLAG d:Z remark:IF SET");
    CHECK(tokens("     05WORD  DCW*      TOTAL  NAME", Language::sps) ==
          "count:05 label:WORD directive:DCW asterisk:* text:TOTAL remark:NAME");
}

TEST_CASE("the index gives fields, addresses, definitions and uses") {
    const SourceIndex index =
        index_of({"TOP|A|ONE,SUM#3  ADD", "|B|TOP", "", "ONE|DCW|1", "|END|TOP", "DATA CARD ONE"});
    const SourceIndex::Line& first = index.lines.at(0);
    CHECK(first.label == SourceIndex::Range{1, 6, 3});
    CHECK(first.operation == SourceIndex::Range{1, 16, 1});
    CHECK(first.operands == SourceIndex::Range{1, 21, 9});
    CHECK(first.remark == SourceIndex::Range{1, 32, 3});
    CHECK(index.lines.at(1).address == Address(340));
    CHECK(to_text(index.lines.at(1).code) == "B333");
    CHECK(index.lines.at(2).kind == SourceIndex::Line::Kind::blank);
    CHECK(index.lines.at(5).kind == SourceIndex::Line::Kind::after_end);
    CHECK(places(index, "TOP") == "defined 1:6, used 2:21 5:21");
    CHECK(places(index, "SUM") == "defined 1:25, used");
    CHECK(index.symbols.at(index.token_at(1, 22)->symbol.value()).address == Address(344));
    CHECK(index.token_at(1, 12) == nullptr);
    CHECK(assembled({"|H|"}).index.lines.empty());
}

TEST_CASE("the index follows suffixes") {
    const SourceIndex index = index_of({"|SFX|A", "X|B|X", "|SFX|B", "X|B|X____A"});
    CHECK(places(index, "X____A") == "defined 2:6, used 2:21 4:21");
    CHECK(places(index, "X____B") == "defined 4:6, used");
}

TEST_CASE("the index survives errors") {
    Cards cards = {"TOP|MCW|ONE,TWO,TOO,MANY", "ONE|DCW|@OPEN", "TOP|B|GONE"};
    SUBCASE("a few") {}
    SUBCASE("so many that the assembly is given up") { cards.insert(cards.end(), 200, "|DS|X"); }
    const SourceIndex index = index_of(cards);
    CHECK(index.lines.size() == cards.size());
    CHECK(places(index, "TOP") == "defined 1:6 3:6, used");
    CHECK(places(index, "ONE") == "defined 2:6, used 1:21");
    CHECK(places(index, "GONE") == "defined, used 3:21");
}

TEST_CASE("the index leads into macros") {
    const Options options = with_macros({{"COUNT", {")00|A|ONE,)01", ")02|DCW|@)03@", "ONE|DCW|1"}}});
    const SourceIndex index = index_of({"TOP|COUNT|SUM,NAME,WORD", "SUM|DCW|00", "|END|TOP"}, options);
    REQUIRE(index.calls.size() == 1);
    CHECK(index.calls[0].file == "COUNT.mac");
    CHECK(index.calls[0].expansion.at(0) == "     TOP       A    ONE,SUM");
    CHECK(index.lines.at(0).length == 12);
    CHECK(places(index, "TOP") == "defined 1:6, used 3:21");
    CHECK(places(index, "SUM") == "defined 2:6, used 1:21");
    CHECK(places(index, "NAME") == "defined 1:25, used");
    CHECK(places(index, "ONE") == "defined 1:16*, used 1:16*");
    CHECK(places(index, "WORD") == "no symbol");
}

TEST_CASE("a source may start on any line of its file") {
    const Options options{.first_line = 100};
    CHECK(places(index_of({"TOP|B|TOP"}, options), "TOP") == "defined 100:6, used 100:21");
    CHECK(said({"|B|GONE"}, options) == "100:21: 'GONE' is not defined");
    CHECK(assembled({}, options).end_line == 101);
}

TEST_CASE("macros are found among files in memory") {
    const auto file = [](const char* name, const char* digit) {
        return Source{name, in_columns({std::string("|DCW|") + digit})};
    };
    const Options options{.find_macro = macros_among({file("ONCE", "1"), file("lib/once.mac", "2"),
                                                      file("Once.mac", "3"), file("twice.inc", "4")},
                                                     {"inc"})};
    CHECK(code({"|ONCE|", "|TWICE|"}, options) == "2 4");
    CHECK_FALSE(options.find_macro("NEVER"));
}

}  // namespace
}  // namespace ispra::assembler::testing
