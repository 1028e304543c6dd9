#include "assembler/language_server/features/rename.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include <fmt/format.h>

#include "assembler/base/limits.hpp"
#include "assembler/base/retyping.hpp"
#include "assembler/base/statement.hpp"
#include "assembler/base/vocabulary.hpp"
#include "assembler/language_server/features/refusal.hpp"
#include "assembler/statements/operand_syntax.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

std::vector<SourceIndex::Range> written_places(const SourceIndex::Symbol& symbol) {
    std::vector<SourceIndex::Range> places;
    for (const auto* occurrences : {&symbol.definitions, &symbol.uses}) {
        for (const SourceIndex::Occurrence& each : *occurrences) {
            if (!each.generated) places.push_back(each.range);
        }
    }
    return places;
}

void check_spelling(const std::string& name, bool is_sps) {
    const assembler::OperandSyntax syntax = assembler::parse_operand(name);
    if (syntax.kind != assembler::OperandSyntax::Kind::name || syntax.word != name)
        throw Refusal("A label starts with a letter, and has no blank, comma, sign or # in it.");
    const std::size_t longest = is_sps ? assembler::target_1401.name_length : assembler::limits::name_length;
    if (name.size() > longest)
        throw Refusal(fmt::format("A label {}has at most {} characters.", is_sps ? "in SPS " : "", longest));
}

void check_clashes(const Document& document, const SourceIndex::Symbol& renamed, const std::string& name) {
    const MachineType machine = document.options.machine;
    if (machine == MachineType::ibm1410 && assembler::index_register_named(name))
        throw Refusal(fmt::format("{} is the name of an index register.", name));
    const std::size_t length = assembler::target_of(machine).name_length;
    for (const SourceIndex::Symbol& other : document.index().symbols) {
        if (&other == &renamed || other.name.compare(0, length, name, 0, length) != 0) continue;
        const auto& places = other.definitions.empty() ? other.uses : other.definitions;
        const std::string where = places.empty() ? "" : fmt::format(" on line {}", places[0].range.line);
        if (other.name == name && other.definitions.empty())
            throw Refusal(fmt::format("{} is used{}, although it is not defined.", name, where));
        if (other.name == name) throw Refusal(fmt::format("There is already a label {}{}.", name, where));
        throw Refusal(
            fmt::format("{} would clash with {}{}, because IBM's assembler reads only six characters.", name,
                        other.name, where));
    }
}

/// A macro may spell the old name itself, and in free form a new name may be taken for an operation.
void check_same_program(const Document& document, const std::vector<TextEdit>& edits) {
    Text text = document.text;
    text.apply(edits);
    const assembler::Assembly& before = document.assembly;
    const assembler::Assembly after =
        assemble(assembler::Source{document.name, text.seen(), {}}, document.options);
    std::multiset<std::int64_t> faulty_lines;
    for (const assembler::Diagnostic& each : before.diagnostics) {
        if (each.severity == assembler::Severity::error) faulty_lines.insert(each.where.place.line);
    }
    for (const assembler::Diagnostic& each : after.diagnostics) {
        if (each.severity != assembler::Severity::error || faulty_lines.extract(each.where.place.line))
            continue;
        throw Refusal(
            fmt::format("That would make an error on line {}: {}.", each.where.place.line, each.message));
    }
    const auto is_same = [](const SourceIndex::Line& one, const SourceIndex::Line& other) {
        return one.address == other.address && one.code == other.code;
    };
    const bool same = before.succeeded() ? before.deck == after.deck
                                         : std::ranges::equal(before.index.lines, after.index.lines, is_same);
    if (!same) throw Refusal("That would change the assembled program.");
}

}  // namespace

std::optional<Range> prepare_rename(const Document& document, Position position) {
    const SourceIndex::Symbol* symbol = document.symbol_at(position);
    if (symbol == nullptr) return std::nullopt;
    if (document.is_macro)
        throw Refusal("A label in a macro cannot be renamed, because other files may use it.");
    if (std::ranges::any_of(symbol->definitions, &SourceIndex::Occurrence::generated))
        throw Refusal(fmt::format("{} cannot be renamed, because a macro defines it.", symbol->name));
    return document.range(document.token_at(position)->range);
}

std::vector<TextEdit> rename_label(const Document& document, Position position, std::string_view name) {
    if (!prepare_rename(document, position)) throw Refusal("There is no label here.");
    const SourceIndex::Symbol& symbol = *document.symbol_at(position);
    const std::vector<SourceIndex::Range> places = written_places(symbol);
    const std::string capitals = to_upper(name);
    check_spelling(capitals, std::ranges::any_of(places, [&](const SourceIndex::Range& place) {
                       return document.line(place.line).language == assembler::Language::sps;
                   }));
    const std::string full_name =
        assembler::suffixed(capitals, document.line(places.at(0).line).suffix, document.options.machine);
    check_clashes(document, symbol, full_name);

    std::map<int, std::vector<assembler::Edit>> by_line;
    for (const SourceIndex::Range& place : places) {
        const std::string written = document.written(place);
        if (const auto choice = assembler::suffix_choice(written, document.options.machine);
            !choice.empty()) {
            by_line[place.line].push_back(
                {place.line, place.column, place.length, fmt::format("{}{}", choice, name)});
            continue;
        }
        // Under another suffix, the name must be written with its own.
        const bool is_at_home = assembler::suffixed(capitals, document.line(place.line).suffix,
                                                    document.options.machine) == full_name;
        by_line[place.line].push_back(
            {place.line, place.column, place.length, is_at_home ? std::string(name) : full_name});
    }
    std::vector<TextEdit> edits;
    for (auto& [number, words] : by_line) {
        std::ranges::sort(words, {}, &assembler::Edit::column);
        const std::string typed = document.text.seen_line(number);
        for (const assembler::Edit& edit :
             keeping_columns(typed, words, document.layout(document.line(number))))
            edits.push_back(document.text.edit(edit));
    }
    check_same_program(document, edits);
    return edits;
}

}  // namespace ispra::language_server
