#include "assembler/language_server/answers.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "assembler/language_server/features/completion.hpp"
#include "assembler/language_server/features/decoration.hpp"
#include "assembler/language_server/features/formatting.hpp"
#include "assembler/language_server/features/hover.hpp"
#include "assembler/language_server/features/navigation.hpp"
#include "assembler/language_server/features/outline.hpp"
#include "assembler/language_server/features/problems.hpp"
#include "assembler/language_server/features/rename.hpp"
#include "assembler/language_server/features/signatures.hpp"

namespace ispra::language_server {
namespace {

// A list in braces builds an array for each member first, so what comes by the thousand is built by member.

Json json_of(Position position) {
    Json json;
    json["line"] = position.line;
    json["character"] = position.character;
    return json;
}

Json json_of(Range range) {
    Json json;
    json["start"] = json_of(range.start);
    json["end"] = json_of(range.end);
    return json;
}

Json json_of(const std::string& uri, Range range) { return {{"uri", uri}, {"range", json_of(range)}}; }

Json json_of(const TextEdit& edit) {
    Json json;
    json["range"] = json_of(edit.range);
    json["newText"] = edit.text;
    return json;
}

Json json_of(const std::vector<TextEdit>& edits) {
    Json json = Json::array();
    for (const TextEdit& edit : edits) json.push_back(json_of(edit));
    return json;
}

Json workspace_edit(const Buffer& buffer, const std::vector<TextEdit>& edits) {
    Json json;
    json["changes"][buffer.uri] = json_of(edits);
    return json;
}

/// A note that the client cannot show at a place of its own becomes a line of the message.
Json json_of(const Problem& problem, const Document& document, const Workspace& workspace,
             const Client& client) {
    constexpr std::array severities = {3, 2, 1};  // in the order of Severity
    Json json = {{"range", json_of(problem.range)},
                 {"severity", severities.at(static_cast<std::size_t>(problem.severity))},
                 {"source", assembler_for(document.options.machine)}};
    if (problem.warning) json["code"] = name(*problem.warning);
    std::string message = problem.message;
    for (const Problem::Note& note : problem.notes) {
        const auto uri = note.where ? workspace.uri_of(note.where->file) : std::nullopt;
        if (uri && client.related_information) {
            json["relatedInformation"].push_back(
                {{"location", json_of(*uri, note.where->range)}, {"message", note.message}});
        } else if (note.where) {
            const std::string& file = note.where->file;
            message += fmt::format("\n{}:{}: {}", file.substr(file.rfind('/') + 1),
                                   note.where->range.start.line + 1, note.message);
        } else {
            message += '\n' + note.message;
        }
    }
    json["message"] = message;
    return json;
}

Json answer_code_action(const Question& question) {
    const Range range = question.parameters["range"].range();
    const std::vector<Parameter> only = question.parameters["context"]["only"].items_if_any();
    const auto takes_fixes = [](const Parameter& kind) { return kind.is("quickfix") || kind.is(""); };
    Json actions = Json::array();
    if (!only.empty() && std::ranges::none_of(only, takes_fixes)) return actions;
    for (const Problem& problem : problems(question.document)) {
        if (problem.range.end.line < range.start.line || problem.range.start.line > range.end.line) continue;
        for (const QuickFix& fix : problem.fixes) {
            const Json edit = workspace_edit(question.buffer, fix.edits);
            if (question.client.action_literals) {
                actions.push_back(
                    {{"title", fix.title},
                     {"kind", "quickfix"},
                     {"diagnostics", Json::array({json_of(problem, question.document, question.workspace,
                                                          question.client)})},
                     {"edit", edit}});
            } else if (question.client.applies_edits) {
                actions.push_back({{"title", fix.title},
                                   {"command", apply_fix_command},
                                   {"arguments", Json::array({edit})}});
            }
        }
    }
    return actions;
}

Json answer_hover(const Question& question) {
    const MarkupKind kind = question.client.hover_markup;
    const auto found = hover(question.document, question.position(), kind);
    if (!found) return nullptr;
    return {{"contents",
             {{"kind", kind == MarkupKind::markdown ? "markdown" : "plaintext"}, {"value", found->text}}},
            {"range", json_of(found->range)}};
}

Json answer_definition(const Question& question) {
    Json locations = Json::array();
    for (const Location& each : definitions(question.document, question.position())) {
        if (const auto uri = question.workspace.uri_of(each.file))
            locations.push_back(json_of(*uri, each.range));
    }
    return locations;
}

Json answer_references(const Question& question) {
    const bool with_definitions = question.parameters["context"]["includeDeclaration"].is_true();
    Json locations = Json::array();
    for (const Mention& each : mentions(question.document, question.position())) {
        if (with_definitions || !each.defines) locations.push_back(json_of(question.buffer.uri, each.range));
    }
    return locations;
}

Json answer_highlight(const Question& question) {
    constexpr int read = 2;
    constexpr int write = 3;
    Json highlights = Json::array();
    for (const Mention& each : mentions(question.document, question.position()))
        highlights.push_back({{"range", json_of(each.range)}, {"kind", each.defines ? write : read}});
    return highlights;
}

void add_headings(const Question& question, const std::vector<Heading>& headings,
                  const std::string& container, Json& list) {
    for (const Heading& heading : headings) {
        Json json;
        json["name"] = heading.name;
        json["kind"] = static_cast<int>(heading.kind);
        if (question.client.nested_symbols) {
            json["detail"] = heading.detail;
            json["range"] = json_of(heading.range);
            json["selectionRange"] = json_of(heading.name_range);
            if (!heading.children.empty())
                add_headings(question, heading.children, heading.name, json["children"]);
            list.push_back(std::move(json));
        } else {
            json["location"] = json_of(question.buffer.uri, heading.range);
            if (!container.empty()) json["containerName"] = container;
            list.push_back(std::move(json));
            add_headings(question, heading.children, heading.name, list);
        }
    }
}

Json answer_outline(const Question& question) {
    Json list = Json::array();
    add_headings(question, outline(question.document), "", list);
    return list;
}

Json answer_folding(const Question& question) {
    Json list = Json::array();
    for (const Fold& fold : folds(question.document)) {
        list.push_back({{"startLine", fold.first_line}, {"endLine", fold.last_line}});
        if (fold.is_comment) list.back()["kind"] = "comment";
    }
    return list;
}

Json answer_prepare_rename(const Question& question) {
    const auto range = prepare_rename(question.document, question.position());
    return range ? json_of(*range) : Json();
}

Json answer_rename(const Question& question) {
    const std::string& name = question.parameters["newName"].text();
    return workspace_edit(question.buffer, rename_label(question.document, question.position(), name));
}

Json answer_completion(const Question& question) {
    const Completions found = completions(question.document, question.position());
    Json items = Json::array();
    for (const Completion& choice : found.choices) {
        Json item;
        item["label"] = choice.text;
        item["kind"] = static_cast<int>(choice.kind);
        item["detail"] = choice.detail;
        item["sortText"] = fmt::format("{:06}", items.size());
        item["textEdit"] = json_of(TextEdit{found.replaced, choice.text});
        items.push_back(std::move(item));
    }
    return items;
}

Json answer_signature_help(const Question& question) {
    const auto help = signature_help(question.document, question.position());
    if (!help) return nullptr;
    Json json = {{"activeSignature", help->active}, {"activeParameter", help->operand}};
    for (const Signature& signature : help->signatures) {
        Json operands = Json::array();
        for (const auto& [start, length] : signature.operands) {
            operands.emplace_back()["label"] = question.client.label_offsets
                                                   ? Json::array({start, start + length})
                                                   : Json(signature.text.substr(start, length));
        }
        json["signatures"].push_back(
            {{"label", signature.text}, {"documentation", signature.meaning}, {"parameters", operands}});
    }
    return json;
}

Json answer_formatting(const Question& question) {
    const Formatting result = formatting(question.document);
    if (!result.warning.empty()) question.warnings.push_back(result.warning);
    return json_of(result.edits);
}

Json tokens_in(const Document& document, Range range) {
    Json json;
    json["data"] = semantic_tokens(document, range);
    return json;
}

Json answer_all_tokens(const Question& question) {
    return tokens_in(question.document, {{}, {question.document.text.line_count(), 0}});
}

Json answer_some_tokens(const Question& question) {
    return tokens_in(question.document, question.parameters["range"].range());
}

Json answer_inlay_hints(const Question& question) {
    Json list = Json::array();
    for (const InlayHint& hint : inlay_hints(question.document, question.parameters["range"].range())) {
        Json& json = list.emplace_back();
        json["position"] = json_of(hint.position);
        json["label"] = hint.text;
        json["paddingLeft"] = true;
    }
    return list;
}

struct Method {
    std::string_view name;
    Answerer answerer;
};

constexpr auto methods = std::to_array<Method>({
    {"textDocument/codeAction", answer_code_action},
    {"textDocument/completion", answer_completion},
    {"textDocument/definition", answer_definition},
    {"textDocument/documentHighlight", answer_highlight},
    {"textDocument/documentSymbol", answer_outline},
    {"textDocument/foldingRange", answer_folding},
    {"textDocument/formatting", answer_formatting},
    {"textDocument/hover", answer_hover},
    {"textDocument/inlayHint", answer_inlay_hints},
    {"textDocument/prepareRename", answer_prepare_rename},
    {"textDocument/references", answer_references},
    {"textDocument/rename", answer_rename},
    {"textDocument/semanticTokens/full", answer_all_tokens},
    {"textDocument/semanticTokens/range", answer_some_tokens},
    {"textDocument/signatureHelp", answer_signature_help},
});

}  // namespace

Answerer answerer_for(std::string_view method) {
    const auto found = std::ranges::find(methods, method, &Method::name);
    return found == methods.end() ? nullptr : found->answerer;
}

Json server_capabilities(const Client& client) {
    constexpr int incremental = 2;
    Json json = {{"positionEncoding", "utf-16"},
                 {"textDocumentSync", {{"openClose", true}, {"change", incremental}, {"save", true}}}};
    for (const char* provider :
         {"codeActionProvider", "definitionProvider", "documentFormattingProvider",
          "documentHighlightProvider", "documentSymbolProvider", "foldingRangeProvider", "hoverProvider",
          "inlayHintProvider", "referencesProvider", "renameProvider"})
        json[provider] = true;
    // Neither comma nor blank starts completion: Enter would then take a choice where a blank was meant.
    json["completionProvider"] = Json::object();
    json["signatureHelpProvider"]["triggerCharacters"] = Json::array({" ", ","});
    json["semanticTokensProvider"] = {
        {"legend", {{"tokenTypes", token_types}, {"tokenModifiers", token_modifiers}}},
        {"full", true},
        {"range", true}};
    if (client.prepares_rename) json["renameProvider"] = {{"prepareProvider", true}};
    if (client.action_literals) {
        json["codeActionProvider"] = {{"codeActionKinds", Json::array({"quickfix"})}};
    } else if (client.applies_edits) {
        json["executeCommandProvider"]["commands"] = Json::array({apply_fix_command});
    }
    return json;
}

Json published_diagnostics(const Workspace& workspace, const Client& client, const Buffer& buffer) {
    Json json = {{"uri", buffer.uri}, {"version", buffer.version}, {"diagnostics", Json::array()}};
    for (const Problem& problem : problems(buffer.document))
        json["diagnostics"].push_back(json_of(problem, buffer.document, workspace, client));
    return json;
}

}  // namespace ispra::language_server
