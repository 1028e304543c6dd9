// Sources that are not in card columns. tests/commands/asm1401/layouts.t retypes whole programs.

#include "tests/unit/assembler/assembling.hpp"

namespace ispra::assembler::testing {
namespace {

Assembly typed(const std::string& text, Options options = {}) {
    options.any_layout = true;
    options.index = true;
    return assemble({"test.s", text}, options);
}

/// What a source loads from 333 on, and then every message but the note on its layout.
std::string outcome(const std::string& text, const Options& options = {}) {
    Assembly assembly = typed(text, options);
    std::erase_if(assembly.diagnostics, [](const Diagnostic& each) {
        return each.message.starts_with("reading this file") || each.warning == Warning::word_mark;
    });
    const MemoryImage image(assembly.program);
    std::string loaded;
    for (Address at(333); image.is_loaded(at); ++at) {
        if (image.at(at).word_mark() && !loaded.empty()) loaded += ' ';
        loaded += image.at(at).character() == blank ? '_' : glyph(image.at(at).character());
    }
    return loaded + (loaded.empty() || assembly.diagnostics.empty() ? "" : "; ") + messages(assembly);
}

TEST_CASE("one note says how a file was read, and --strict refuses it") {
    const auto note = [](const std::string& text) {
        CAPTURE(text);
        CHECK(messages(typed(text, {.strict = true})).find("a file ") != std::string::npos);
        return messages(typed(text));
    };
    const std::string start = "1:1: reading this file as ";
    CHECK(note("GO        DCW  1\n          END  GO\n") == start + "Autocoder without columns 1-5");
    CHECK(note("       GO        DCW  1\n                 END  GO\n") ==
          "1:3: reading this file as Autocoder moved 2 columns to the right");
    CHECK(note("     GO\t       DCW  1\n\t       END  GO\n") ==
          start + "Autocoder with a tab stop every 8 columns");
    CHECK(note("GO DCW 1\nEND GO\n") == start + "Autocoder in free form, word by word");
    CHECK(note("01GO    DCW*      1\n        ENDGO\n") == start + "SPS without columns 1-5");
    CHECK(messages(typed(in_columns({"GO|DCW|1", "|END|GO"}))).empty());
}

TEST_CASE("in free form, the names of operations can be labels") {
    CHECK(outcome("B END\nA DCW 1\nA A,A\nEND H END\nEND END\n") == "B345 1 A337337 .345");
    CHECK(outcome("B A\nA W\nEND A\n") == "B337 2");
    CHECK(outcome("JOB A TITLE\nCTL 6611\nGO W\nEND GO\n") == "2");
}

TEST_CASE("free form has areas, continued constants, placed constants and line numbers") {
    CHECK(outcome("GO B NAME\nDCW 1\n22\nTWO @A B@\n0400 DCW 5\nDA 1X5\nNAME 1,3\nEND GO\n") ==
          "B345 1 22 A_B _");
    CHECK(outcome("010 GO CS 80\n020 W\n030 * NOTE\n040 END GO\n") == "/080 2");
    CHECK(outcome("GO LOAD5 X\nLOAD5 X\nX DCW 1\nEND GO\n", with_macros({{"LOAD5", {")00|B|)01"}}})) ==
          "B341 B341 1");
}

TEST_CASE("remarks are told from operands, or there is a message") {
    CHECK(outcome("GO CS 80 CLEAR IT\nCS  AND MORE\nBCE GO,1, IF BLANK\nMCW 1, 2 MOVE\nEND GO\n") ==
          "/080 / B333001_ M001002");
    CHECK(outcome("GO CS 80\nW PRINT IT\nEND GO\n") ==
          "/080 2; 2:3: this is taken as a remark, not as an operand");
    CHECK(outcome("GO MCW 1 2\nEND GO\n") == "1:10: only one blank comes before this");
    CHECK(outcome("GO\tCS\t80\n\tB\t\tGO\n\tW\t\tPRINT\n\tCC\t\t1\n\tEND\tGO\n") == "/080 B333 2 F1");
    CHECK(outcome("GO\tCS\t80\n\tH\t\tGO\n\tEND\tGO\n") ==
          "/080 .; 2:5: this is taken as a remark, not as an operand");
    CHECK(outcome("GO\tDCW\t1\n\tMCW\t\tGONE,1\n\tEND\tGO\n") ==
          "1 M; 2:7: this is taken as a remark, not as an operand");
}

TEST_CASE("a pasted block may keep its fences, or lose the indent of its first line") {
    const std::string rest = in_columns({"|DCW|2", "|DCW|3", "|END|GO"});
    CHECK(outcome("```autocoder\n     GO        DCW  1\n" + rest + "```\n") == "1 2 3");
    CHECK(outcome("GO        DCW  1\n" + rest) == "1 2 3");
}

TEST_CASE("messages and the index give the columns as typed") {
    CHECK(outcome("GO B GONE\nEND GO\n") == "1:6: 'GONE' is not defined");
    CHECK(outcome("GO        W\n          W\n           B    GO\n          END  GO\n") ==
          "3:12: the operation starts in column 12; it belongs in 11");
    const SourceIndex::Line line = typed("GO\tB\tGO+1\tAGAIN\n\tEND\tGO\n").index.lines.at(0);
    CHECK(line.label == SourceIndex::Range{1, 1, 2});
    CHECK(line.operation == SourceIndex::Range{1, 4, 1});
    CHECK(line.operands == SourceIndex::Range{1, 6, 4});
    CHECK(line.remark == SourceIndex::Range{1, 11, 5});
}

TEST_CASE("the layout is that of the lines before END") {
    std::string text = in_columns({"GO|DCW|1", "|END|GO"});
    for (int card = 0; card < 20; ++card) text += "A B C\tD\n";
    CHECK(outcome(text) == "1; 3:1: the lines after END are not assembled");
}

TEST_CASE("a tab in a constant keeps its width") {
    CHECK(outcome("     GO\t       DCW  @A\tB@\n\t       END  GO\n") == "A__B");
    CHECK(outcome("GO\tDCW\t@ABC\tD@\n\tEND\tGO\n") ==
          "ABC____D; 1:9: this constant holds a tab, and is taken to have 8 characters");
}

TEST_CASE("operands that run past column 72 are read whole") {
    const std::string text(46, 'X');
    CHECK(code({"|MCW|@" + text + "@,12345"}).substr(4, 3) == "34E");
    CHECK(code({"|DC|@" + text + text + "@"}) == text + text);
    CHECK(code({"|DC|@" + text + "XXXX@00000010"}) == text + "XXXX");
    CHECK(
        said({"|B|1" + std::string(300, '0')}).starts_with("1:21: the operands must end before column 256"));
}

TEST_CASE("SPS is read in free form") {
    const auto sps = [](const std::string& text) { return outcome(text, {.language = Language::sps}); };
    CHECK(outcome("GO MCW TEXT 0205\nW\nEND H END\n05 TEXT DCW * HELLO\nEND GO\n") == "M349205 2 .341 HELLO");
    CHECK(sps("01010 GO MCWN-001 0205\n01020 B GO /\n0103002N DCW* +12\n01040 ENDGO\n") ==
          "M345205 B333/ 1B");
    CHECK(sps("GO\tMCW\t%U1\t0001\tR\tREAD A RECORD\n\tCC\t1\n\tEND\tGO\n") == "M%U1001R F1");
    CHECK(sps("GO MCW 0001 +002 1 0200+X2\nBWZ GO 0001 1\nEND GO\n") == "M0|32!0 V3330011");
    CHECK(sps("GO MCW 0001 0002 MOVE IT\nW  PRINT THE LINE\n03 DSA * GO\nEND GO\n") == "M001002 2 333");
    CHECK(sps("CTL\t11\tA SMALL ONE\nGO\tCS\t0080\nW\nEND\tGO\n") == "/080 2");
    CHECK(sps("04 GO DCW * @ AB @\n02 DCW *\nEND GO\n") == "_AB_ __");
}

TEST_CASE("free-form SPS that could be read in two ways draws a message") {
    const auto sps = [](const std::string& text) { return outcome(text, {.language = Language::sps}); };
    CHECK(sps("GO MCW 0001 0002 A REMARK\nEND GO\n") ==
          "1:18: this may start with a d-character, or all be a remark");
    CHECK(sps("GO H  GOO\nEND GO\n") == ".; 1:7: this is taken as a remark, not as an operand");
    CHECK(sps("04 GO DCW * AB\nEND GO\n") ==
          "AB__; 1:13: this text is shorter than its count, so blanks are added on its right");
}

TEST_CASE("slips on SPS cards draw a warning") {
    const auto sps = [](const std::string& card) { return outcome(card + "\n             END0333\n"); };
    CHECK(sps("     05      DCW*      HELLO WORLD") ==
          "HELLO; 1:30: the count of 5 ends the constant before this, at 'HELLO'");
    CHECK(sps("     05      DCW*      HELLO  GREETING") == "HELLO");
    CHECK(sps("     02      DCW*     +123") ==
          "12C; 1:6: the count is 2, but the constant has 3 digits and is assembled with that length");
    CHECK(sps("             B  0333                    Z") ==
          "B333; 1:41: this is taken as a remark, not as a d-character");
    CHECK(sps("             B  0333                   A REMARK") == "B333");
    CHECK(sps("             B  16000 -025") == "BI7E");
}

TEST_CASE("each location counter goes on where it was left") {
    CHECK(code({"|B|A", "|LC|1", "|ORG|900", "|DCW|12", "|LC|0", "|B|A", "|LC|1", "A|DCW|3", "|LC|0"}) ==
          "B902 B902");
    CHECK(said({"|LC|4,R"}) == "1:23: a relocatable location counter needs a linker, and there is none");
}

TEST_CASE("only the sum of a complement need be an address") {
    CHECK(code({"|B|16000-25&X1", "|DSA|16000-1"}) == "BIXE I9I");
    CHECK(said({"|B|16000-0"}) == "1:21: address 16000 is above 15999");
}

TEST_CASE("a character that cannot be seen is named") {
    const Assembly assembly = assembled({"     A\x07        B    333"});
    const Diagnostic& error = assembly.diagnostics.at(0);
    CHECK(diagnostic_text(error).find("0x07") != std::string::npos);
    CHECK(said({"|SHIFT|1"}, with_macros({{"SHIFT", {"|DCW|@)01é@"}}})) ==
          "1:16: 'é' is not one of the 1401's 64 characters");
}

}  // namespace
}  // namespace ispra::assembler::testing
