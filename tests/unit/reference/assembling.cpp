// The examples of statements and warnings, and the forms of instructions, are given to the assembler.

#include <algorithm>
#include <array>
#include <set>

#include "assembler/assemble.hpp"
#include "assembler/base/target.hpp"
#include "assembler/base/vocabulary.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "common/object/memory_image.hpp"
#include "common/reference/examples.hpp"
#include "reading.hpp"

namespace ispra::reference {
namespace {

constexpr std::array both_machines = {MachineType::ibm1401, MachineType::ibm1410};

/// A fragment gets the END that it lacks, and a word mark for its last instruction to stop at.
assembler::Assembly assembled_cleanly(MachineType machine, std::string source,
                                      const std::string& macro_file = {}) {
    if (source.find("|END|") == std::string::npos) source += "\n|DCW|#1\n|END|333";
    assembler::Options options{.machine = machine};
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
    case Subject::storage_size: CHECK(std::to_string(assembly.requested_storage.value_or(0)) == value); break;
    case Subject::identification:
        CHECK(to_text(assembly.deck.back().characters()).substr(75) == value);
        break;
    default: FAIL_CHECK("an example that is not run cannot state ", value);
    }
}

void check_example(MachineType machine, const Example& example) {
    const auto assembly = assembled_cleanly(machine, example.source, stated(example, Subject::macro_file));
    MemoryImage image(assembler::target_of(machine).address_space);
    for (const Overlay& overlay : assembly.program.overlays) image.load(overlay);
    for (const Stretch& stretch : example.storage) {
        const auto loaded = image.cells().subspan(stretch.first, cells_of(stretch.before).size());
        CHECK(contents_of(loaded) == std::string(stretch.before));
    }
    for (const Fact& fact : example.facts) check_fact(assembly, fact);
}

TEST_CASE("each example of a statement loads what it says") {
    for (const MachineType machine : both_machines) {
        for_each_entry(assembler::operation_explanations(machine), Kind::statement, [&](const Entry& entry) {
            CHECK(entry.examples.size() > 0);
            for (const Example& example : entry.examples) check_example(machine, example);
        });
    }
}

TEST_CASE("each statement of the 1410's assembler is described") {
    std::set<assembler::Directive> described;
    for (const Topic& topic : topics(ibm1410())) {
        if (const auto directive = assembler::find_directive(topic.name, MachineType::ibm1410))
            described.insert(*directive);
    }
    described.insert(assembler::Directive::ent);  // which it does not have
    CHECK(described.size() == static_cast<std::size_t>(assembler::Directive::incld) + 1);
}

std::string statement_of(const Form& form, MachineType machine) {
    const std::map<std::string_view, std::string_view> values = {
        {"A", "500"},      {"B", "600"}, {"I", "700"}, {"n", machine == MachineType::ibm1401 ? "1" : "0"},
        {"%Un", "%U1"},    {"x", "%U1"}, {"cu", "21"}, {"zone", "AB"},
        {"device", "%T0"}, {"d", "R"}};
    std::string operands;
    for (const std::string_view operand : split(form.operands, ","))
        operands.append(operands.empty() ? "" : ",").append(values.at(operand));
    return '|' + std::string(form.name) + '|' + operands + '\n';
}

TEST_CASE("each form of an instruction assembles without a warning") {
    for (const MachineType machine : both_machines) {
        std::string source;
        for (const Topic& topic : topics(assembler::operation_explanations(machine))) {
            if (topic.kind != Kind::instruction) continue;
            // The halts keep the 1410's transfers from seeming to follow one another untested.
            for (const Form& form : forms(topic)) source += statement_of(form, machine) + "|H|\n";
        }
        assembled_cleanly(machine, source);
    }
}

TEST_CASE("each warning is explained, with an example that draws that warning and no other") {
    for (const MachineType machine : both_machines) {
        const Book& book = assembler::warning_explanations(machine);
        CHECK(topics(book).size() == assembler::warning_names.size() - 1);
        for (const std::string_view warning : assembler::warning_names) {
            if (warning == (machine == MachineType::ibm1401 ? "interlock" : "cut-name")) continue;
            INFO(std::string(warning));
            const auto topic = find(book, warning);
            REQUIRE(topic.has_value());
            CHECK(topic->entry->examples.size() > 0);
            for (const Example& example : topic->entry->examples) {
                const assembler::Source source{"example.s", in_card_columns(example.source)};
                std::string drawn;
                for (const auto& each : assembler::assemble(source, {.machine = machine}).diagnostics)
                    drawn += each.warning ? name(*each.warning) : each.message;
                CHECK(drawn == std::string(warning));
            }
        }
    }
}

}  // namespace
}  // namespace ispra::reference
