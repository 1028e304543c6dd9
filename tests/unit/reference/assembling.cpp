// The examples of statements and warnings, and the forms of instructions, are given to the assembler.

#include <algorithm>

#include "assembler/assemble.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "common/object/memory_image.hpp"
#include "common/reference/examples.hpp"
#include "reading.hpp"

namespace ispra::reference {
namespace {

/// A fragment gets the END that it lacks, and a word mark for its last instruction to stop at.
assembler::Assembly assembled_cleanly(std::string source, const std::string& macro_file = {}) {
    if (source.find("|END|") == std::string::npos) source += "\n|DCW|#1\n|END|333";
    assembler::Options options;
    if (const std::size_t end = macro_file.find('\n'); end != std::string::npos) {
        options.find_macro =
            assembler::macros_among({{macro_file.substr(0, end), in_card_columns(macro_file.substr(end))}});
    }
    auto assembly = assembler::assemble({"example.s", in_card_columns(source)}, options);
    for (const auto& diagnostic : assembly.diagnostics) FAIL_CHECK(diagnostic_text(diagnostic));
    REQUIRE(assembly.succeeded());
    return assembly;
}

void check_labels(const assembler::Assembly& assembly, const Terms& labels) {
    Terms defined;
    for (const auto& symbol : assembly.symbols.symbols) defined[symbol.name] = symbol.address.value();
    for (const auto& label : labels) CHECK(defined.at(label.first) == label.second);
}

void check_fact(const assembler::Assembly& assembly, const Fact& fact) {
    const std::string value = fact.value;
    std::string entries;
    for (const Overlay& overlay : assembly.program.overlays)
        entries += (entries.empty() ? "" : ", ") + std::to_string(overlay.entry.value());
    switch (fact.subject) {
    case Subject::macro_file: break;
    case Subject::labels: check_labels(assembly, terms_in(value)); break;
    case Subject::starts_at: CHECK(entries == value); break;
    case Subject::storage_size: CHECK(std::to_string(assembly.program.storage_size) == value); break;
    case Subject::identification:
        CHECK(to_text(assembly.deck.back().characters()).substr(75) == value);
        break;
    default: FAIL_CHECK("an example that is not run cannot state ", value);
    }
}

TEST_CASE("each example of a statement loads what it says") {
    for_each_entry(ibm1401(), Kind::statement, [](const Entry& entry) {
        CHECK(entry.examples.size() > 0);
        for (const Example& example : entry.examples) {
            const auto assembly = assembled_cleanly(example.source, stated(example, Subject::macro_file));
            const MemoryImage image(assembly.program);
            for (const Stretch& stretch : example.storage) {
                const auto loaded = image.cells().subspan(stretch.first, cells_of(stretch.before).size());
                CHECK(contents_of(loaded) == std::string(stretch.before));
            }
            for (const Fact& fact : example.facts) check_fact(assembly, fact);
        }
    });
}

TEST_CASE("each form of an instruction assembles without a warning") {
    const std::map<std::string_view, std::string_view> values = {
        {"A", "500"}, {"B", "600"}, {"I", "700"}, {"n", "1"}, {"%Un", "%U1"}, {"device", "%T0"}, {"d", "R"}};
    for (const Topic& topic : topics(ibm1401())) {
        if (topic.kind != Kind::instruction) continue;
        std::string source;
        for (const Form& form : forms(topic)) {
            std::string operands;
            for (const std::string_view operand : split(form.operands, ","))
                operands.append(operands.empty() ? "" : ",").append(values.at(operand));
            source += '|' + std::string(form.name) + '|' + operands + '\n';
        }
        INFO(source);
        assembled_cleanly(source);
    }
}

TEST_CASE("each warning is explained, with an example that draws that warning and no other") {
    const Book& book = assembler::warning_explanations(MachineType::ibm1401);
    CHECK(topics(book).size() == assembler::warning_names.size() - 1);
    for (const std::string_view warning : assembler::warning_names) {
        if (warning == "interlock") continue;
        INFO(std::string(warning));
        const auto topic = find(book, warning);
        REQUIRE(topic.has_value());
        CHECK(topic->entry->examples.size() > 0);
        for (const Example& example : topic->entry->examples) {
            std::string drawn;
            for (const auto& each :
                 assembler::assemble({"example.s", in_card_columns(example.source)}).diagnostics)
                drawn += each.warning ? name(*each.warning) : each.message;
            CHECK(drawn == std::string(warning));
        }
    }
}

}  // namespace
}  // namespace ispra::reference
