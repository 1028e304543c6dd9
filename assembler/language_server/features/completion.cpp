#include "assembler/language_server/features/completion.hpp"

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "assembler/base/retyping.hpp"
#include "assembler/base/statement.hpp"
#include "assembler/base/vocabulary.hpp"
#include "assembler/diagnostics/explanations.hpp"
#include "assembler/language_server/features/cursor.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

using Choices = std::vector<Completion>;

void offer_macros(const Document& document, Choices& choices) {
    std::set<std::string> names(document.macros_at_hand.begin(), document.macros_at_hand.end());
    for (const SourceIndex::Call& call : document.index().calls) {
        for (const SourceIndex::Token& token : document.line(call.operation.line).tokens) {
            if (token.kind == TokenKind::macro) names.insert(to_upper(document.written(token.range)));
        }
    }
    for (const std::string& name : names) choices.push_back({name, "macro", Completion::Kind::module});
}

void offer_operations(const Document& document, const Cursor& cursor, Choices& choices) {
    constexpr std::size_t sps_width = assembler::sps::a_column - assembler::sps::operation_column;
    const bool is_sps = cursor.line.language == assembler::Language::sps;
    for (const reference::Topic& topic :
         reference::topics(assembler::operation_explanations(document.options.machine))) {
        const bool suits = is_sps ? topic.name.size() <= sps_width && topic.name != "DA" && topic.name != "LC"
                                  : topic.name != "LOR";
        if (suits && (topic.name != "HEADR" || document.is_macro))
            choices.push_back(
                {std::string(topic.name), std::string(topic.summary), Completion::Kind::keyword});
    }
    if (!is_sps) offer_macros(document, choices);
}

/// How a label is written on a line that has this suffix.
std::string spelling_of(const Document& document, const SourceIndex::Symbol& symbol, char suffix) {
    const auto& places = symbol.definitions.empty() ? symbol.uses : symbol.definitions;
    if (places.empty() || places[0].generated) return symbol.name;
    std::string written = document.written(places[0].range);
    return assembler::suffixed(to_upper(written), suffix, document.options.machine) == symbol.name
               ? written
               : symbol.name;
}

/// Those that are defined, for an operand; or those that are still wanted, for a label.
void offer_labels(const Document& document, const Cursor& cursor, bool defined, Choices& choices) {
    for (const SourceIndex::Symbol& symbol : document.index().symbols) {
        const bool is_macros_own = symbol.name.starts_with(')');
        if (symbol.definitions.empty() == defined || is_macros_own) continue;
        choices.push_back({spelling_of(document, symbol, cursor.line.suffix), describe(symbol),
                           symbol.kind == SymbolMap::Kind::instruction ? Completion::Kind::function
                                                                       : Completion::Kind::variable});
    }
}

void offer_operands(const Document& document, const Cursor& cursor, Choices& choices) {
    using assembler::Directive;
    const std::string operation = document.operation(cursor.line);
    const auto directive = assembler::find_directive(operation, document.options.machine);
    if ((directive == Directive::call || directive == Directive::incld) && cursor.operand == 0)
        return offer_macros(document, choices);
    if (directive == Directive::ent) {
        for (const char* language : {"AUTOCODER", "SPS"})
            choices.push_back({language, "the language of the lines that follow", Completion::Kind::keyword});
        return;
    }
    for (const Directive other : {Directive::job, Directive::ctl, Directive::sfx, Directive::lc,
                                  Directive::chain, Directive::ds, Directive::da}) {
        if (directive == other) return;
    }
    if (directive >= Directive::run && directive <= Directive::nopwm) return;
    offer_labels(document, cursor, true, choices);
    const bool goes_there =
        cursor.operand == 0 && (operation.starts_with('B') || directive == Directive::end);
    std::ranges::stable_sort(choices, {}, [&](const Completion& each) {
        return (each.kind == Completion::Kind::function) != goes_there;
    });
}

void offer_index_registers(MachineType machine, Choices& choices) {
    const assembler::Target& target = assembler::target_of(machine);
    for (int number = 1; number <= target.index_registers; ++number) {
        const Address last = machine == MachineType::ibm1401 ? index_register(static_cast<Index>(number))
                                                             : ibm1410::index_units(number);
        choices.push_back(
            {fmt::format("X{}", number),
             fmt::format("the index register in positions {}-{}", last - (target.address_length - 1), last),
             Completion::Kind::variable});
    }
}

void offer_d_characters(const Document& document, const Cursor& cursor, Choices& choices) {
    const auto topic = document.topic(cursor.line);
    if (!topic) return;
    for (const reference::DCharacter& each : reference::d_characters(*topic)) {
        if (trim(each.character).empty()) continue;
        choices.push_back({to_text(to_characters(each.character), document.assembly.charset),
                           std::string(each.meaning), Completion::Kind::value});
    }
}

}  // namespace

Completions completions(const Document& document, Position position) {
    const Cursor cursor = cursor_at(document, position);
    Choices choices;
    switch (cursor.field) {
    case Cursor::Field::label: offer_labels(document, cursor, false, choices); break;
    case Cursor::Field::operation: offer_operations(document, cursor, choices); break;
    case Cursor::Field::operand: offer_operands(document, cursor, choices); break;
    case Cursor::Field::adjustment: offer_index_registers(document.options.machine, choices); break;
    case Cursor::Field::d_character: offer_d_characters(document, cursor, choices); break;
    case Cursor::Field::none: break;
    }
    // Some editors keep only the choices that match in case too.
    const int start = document.text.column(cursor.word.start);
    const std::string typed =
        document.written({position.line + 1, start, document.text.column(cursor.word.end) - start});
    for (Completion& choice : choices) choice.text = assembler::in_case_of(typed, choice.text);
    return {cursor.word, std::move(choices)};
}

}  // namespace ispra::language_server
