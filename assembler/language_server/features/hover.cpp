#include "assembler/language_server/features/hover.hpp"

#include <algorithm>
#include <array>
#include <span>

#include <fmt/format.h>

#include "assembler/base/value.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

constexpr std::size_t expansion_lines_shown = 60;

void explain_label(const Document& document, const SourceIndex::Symbol& symbol, Markup& page) {
    std::string heading = fmt::format("{}: {}.", page.code(symbol.name), describe(symbol));
    if (symbol.address && !document.is_macro) {
        const assembler::Value value{*symbol.address, symbol.index};
        const Charset charset = document.assembly.charset;
        heading += fmt::format(" An instruction holds this address as {}.",
                               page.code(document.options.machine == MachineType::ibm1401
                                             ? to_text(value.characters(), charset)
                                             : to_text(value.five_characters(), charset)));
    }
    page.add_paragraph(document.is_macro ? page.code(symbol.name) : heading);
    if (symbol.definitions.empty()) return;
    const SourceIndex::Occurrence& definition = symbol.definitions[0];
    page.add_paragraph(fmt::format("Defined {} line {}:", definition.generated ? "by the call on" : "on",
                                   definition.range.line));
    page.add_lines(std::array{document.text.seen_line(definition.range.line)});
}

void explain_call(const SourceIndex::Call& call, Markup& page) {
    const std::string file = call.file.substr(call.file.rfind('/') + 1);
    page.add_paragraph(file.empty() ? "This line becomes:"
                                    : fmt::format("With {}, this line becomes:", page.code(file)));
    const std::size_t shown = std::min(call.expansion.size(), expansion_lines_shown);
    page.add_lines(std::span(call.expansion).first(shown));
    if (shown < call.expansion.size())
        page.add_paragraph(fmt::format("It has {}.", counted(call.expansion.size() - shown, "more line")));
}

void explain_operation(const Document& document, const SourceIndex::Line& line, Markup& page) {
    if (line.address && !line.code.empty() && !document.is_macro) {
        page.add_paragraph(fmt::format("Assembled at {} as {}.", *line.address,
                                       page.code(to_text(line.code, document.assembly.charset))));
    }
    if (const auto topic = document.topic(line))
        page.add_paragraph(page.kind() == MarkupKind::markdown ? reference::markdown(*topic)
                                                               : reference::plain_text(*topic));
}

void explain_d_character(const Document& document, const SourceIndex::Line& line, const std::string& written,
                         Markup& page) {
    const auto topic = document.topic(line);
    const auto character = read_glyph(to_upper(written)[0], document.assembly.charset);
    if (!topic || !character) return;
    for (const reference::DCharacter& each : reference::d_characters(*topic)) {
        if (each.character[0] == glyph(*character))
            page.add_paragraph(fmt::format("{}: {}", page.code(written), each.meaning));
    }
}

}  // namespace

std::optional<Hover> hover(const Document& document, Position position, MarkupKind kind) {
    const SourceIndex::Token* token = document.token_at(position);
    if (token == nullptr) return std::nullopt;
    const SourceIndex::Line line = document.line(token->range.line);
    const SourceIndex::Call* call = document.call_on(token->range.line);
    Markup page(kind);
    if (token->symbol) {
        explain_label(document, document.index().symbols[*token->symbol], page);
    } else if (token->kind == TokenKind::macro && call != nullptr) {
        explain_call(*call, page);
    } else if (token->range == line.operation) {
        explain_operation(document, line, page);
    } else if (token->kind == TokenKind::d_character) {
        explain_d_character(document, line, document.written(token->range), page);
    }
    if (page.text().empty()) return std::nullopt;
    return Hover{page.text(), document.range(token->range)};
}

}  // namespace ispra::language_server
