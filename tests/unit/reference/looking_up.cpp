#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <set>

#include "assembler/base/vocabulary.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "common/ibm1410/mnemonics.hpp"
#include "reading.hpp"

namespace ispra::reference {
namespace {

std::string found(std::string_view name) {
    const auto topic = find(ibm1401(), name);
    return topic ? std::string(topic->name) : "nothing";
}

Topic topic_named(std::string_view name) { return find(ibm1401(), name).value(); }

bool has(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

TEST_CASE("every mnemonic and short form is described, with the code and the feature that it has") {
    for (const Mnemonic& whole : mnemonics()) {
        for (std::string name(whole.name); !name.empty(); name.pop_back()) {
            const Mnemonic* mnemonic = assembler::find_instruction(name);
            if (mnemonic == nullptr) continue;
            REQUIRE(found(name) == name);
            const Topic topic = topic_named(name);
            std::string code(1, glyph(op_character(mnemonic->op)));
            if (mnemonic->d) code += glyph(*mnemonic->d);
            CHECK(std::string(name_of(topic).code) == code);
            if (const auto feature = find_operation(mnemonic->op)->feature)
                CHECK(has(std::string(topic.entry->feature), ispra::name(*feature)));
        }
    }
}

TEST_CASE("every mnemonic of the 1410 is described once, with the code that it has") {
    for (const auto& mnemonic : ibm1410::mnemonics()) {
        INFO(mnemonic.name);
        const auto topic = find(ibm1410(), mnemonic.name);
        REQUIRE(topic.has_value());
        CHECK(std::string(topic->name) == mnemonic.name);
    }
    std::set<std::string_view> names;
    for (const Topic& topic : topics(ibm1410())) {
        INFO(std::string(topic.name));
        CHECK(names.insert(topic.name).second);
        CHECK_FALSE(forms(topic).empty());
        const auto* mnemonic = assembler::find_instruction_1410(topic.name);
        REQUIRE((topic.kind == Kind::instruction) == (mnemonic != nullptr));
        if (mnemonic == nullptr) continue;
        std::string code(1, glyph(op_character(mnemonic->op)));
        if (mnemonic->d) code += glyph(*mnemonic->d);
        CHECK(std::string(name_of(topic).code) == code);
    }
}

TEST_CASE("a variant leads to its plain name's description, and is shown in the forms") {
    const Topic topic = find(ibm1410(), "p2wo").value();
    CHECK(std::string(name_of(topic).name) == "PW");
    CHECK(std::string(forms(topic).at(0).name) == "P2WO");
    CHECK(has(markdown(topic), "- `P2WO n,B`: "));
}

TEST_CASE("every statement is described, and no name is described twice or without a form") {
    std::set<assembler::Directive> described;
    std::set<std::string_view> names;
    for (const Topic& topic : topics(ibm1401())) {
        INFO(std::string(topic.name));
        CHECK(names.insert(topic.name).second);
        CHECK_FALSE(forms(topic).empty());
        CHECK((topic.kind == Kind::instruction) == (assembler::find_instruction(topic.name) != nullptr));
        if (const auto directive = assembler::find_directive(topic.name, MachineType::ibm1401))
            described.insert(*directive);
    }
    CHECK(described.size() == 19);
    for (const std::string name : {"LOR", "HEADR", "OVLAY", "TOVLY"}) CHECK(found(name) == name);
}

TEST_CASE("an instruction that is simulated has every part of a description") {
    for (const Book* book : {&ibm1401(), &ibm1410()}) {
        for_each_entry(*book, Kind::instruction, [](const Entry& entry) {
            if (has(entry.names.begin()->summary, "not simulated")) return;
            CHECK_FALSE(entry.word_marks.empty());
            CHECK_FALSE(entry.registers.empty());
            CHECK(entry.timing.starts_with("`LI"));
            CHECK(entry.examples.size() > 0);
        });
    }
}

TEST_CASE("each op code leads to the plain instruction that has it") {
    for (const char typed : glyphs(Charset::pierce_a)) {
        const auto topic = find_op_code(ibm1401(), std::string(1, typed));
        const Op op = op_of(read_glyph(typed).value());
        REQUIRE(topic.has_value() == (find_operation(op) != nullptr));
        if (!topic) continue;
        const Mnemonic* mnemonic = find_mnemonic(topic->name);
        CHECK((mnemonic->op == op && !mnemonic->d));
    }
}

TEST_CASE("a name is found in any case, and before an op code") {
    CHECK(found("mCe") == "MCE");
    CHECK(found("e") == "MCE");
    CHECK(found(",") == "SW");
    CHECK(found("m") == "M");
    CHECK(has(plain_text(topic_named("M"), 200), "the op code M stands for MCW"));
    CHECK(found("") == "nothing");
    CHECK(found("MCEX") == "nothing");
    CHECK(find(assembler::warning_explanations(MachineType::ibm1401), "Word-Mark").has_value());
}

TEST_CASE("a misspelt name or a plain word gets suggestions") {
    const auto best = [](const Book& book, std::string_view typed) {
        const auto names = suggestions(book, typed);
        return names.empty() ? "nothing" : std::string(names.front());
    };
    CHECK(best(ibm1401(), "mec") == "MCE");
    CHECK(best(ibm1401(), "edit") == "MCE");
    CHECK(best(ibm1401(), "multiply") == "M");
    CHECK(best(ibm1401(), "LTORH") == "LTORG");
    CHECK(best(assembler::warning_explanations(MachineType::ibm1401), "wordmark") == "word-mark");
    CHECK(best(ibm1401(), "xylophone") == "nothing");
    CHECK(best(ibm1401(), std::string(100'000, 'A')) == "nothing");
    CHECK(suggestions(ibm1401(), "branch").size() == 5);
}

TEST_CASE("forms and d-characters belong to the name that was asked for") {
    CHECK(std::string(forms(topic_named("MLC")).at(0).name) == "MLC");
    CHECK(std::string(forms(topic_named("BM")).at(0).operands) == "I,B");
    CHECK(d_characters(topic_named("BWZ")).size() == 9);
    CHECK(d_characters(topic_named("BM")).empty());
}

TEST_CASE("plain text keeps to its width, and Markdown closes what it opens") {
    for (const Book* book :
         {&ibm1401(), &ibm1410(), &assembler::warning_explanations(MachineType::ibm1401)}) {
        for (const Topic& topic : topics(*book)) {
            INFO(std::string(topic.name));
            const std::string text = plain_text(topic, 60);
            CHECK(text.starts_with(std::string(topic.name) + ": "));
            CHECK_FALSE(has(text, "`"));
            CHECK(std::ranges::all_of(split(text, "\n"), [](std::string_view line) {
                return line.size() <= 60 || line.starts_with("    ");
            }));
            CHECK(std::ranges::count(markdown(topic), '`') % 2 == 0);
        }
    }
    CHECK(has(markdown(topic_named("LTORG")), "- `LTORG *`: Places the literals here.\n"));
    CHECK(has(contents_text(ibm1401()), "\n  A      Add the A field to the B field.\n"));
}

TEST_CASE("an example shows storage before and after, with its word marks") {
    CHECK(has(plain_text(topic_named("A")),
              "            positions   before   after\n"
              "    PRICE   500-502     125      125\n"
              "                        ^        ^\n"
              "    TOTAL   600-604     00990    01115\n"));
}

void write_page(const std::string& path, const Book& book) {
    std::ofstream page(path);
    page << "<!-- tests/unit/reference/write-page makes this page from common/reference. Edit it there. "
            "-->\n\n"
         << manual_page(book) << std::flush;
    CHECK(page.good());
}

// The script write-page, beside this file, asks for this.
TEST_CASE("write the pages" * doctest::skip()) {
    const char* folder = std::getenv("ISPRA_PAGES");
    REQUIRE(folder != nullptr);
    write_page(std::string(folder) + "/instructions.md", ibm1401());
    write_page(std::string(folder) + "/1410-instructions.md", ibm1410());
}

}  // namespace
}  // namespace ispra::reference
