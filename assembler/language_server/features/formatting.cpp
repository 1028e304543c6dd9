#include "assembler/language_server/features/formatting.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "assembler/formatting/formatter.hpp"
#include "assembler/language_server/features/refusal.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

/// An edit for each line keeps the cursor and the marks in place, but editors send each back as a change.
constexpr std::size_t most_separate_edits = 1000;

std::string with_line(const assembler::Diagnostic& diagnostic) {
    return fmt::format("line {}: {}", diagnostic.where.place.line, diagnostic.message);
}

std::vector<TextEdit> differences(const Text& text, const Text& formatted) {
    std::vector<TextEdit> edits;
    for (int number = 1; number <= text.line_count(); ++number) {
        const std::string_view line = formatted.line(number - 1);
        if (line != text.seen_line(number))
            edits.push_back({{{number - 1, 0}, text.end_of_line(number)}, std::string(line)});
    }
    if (edits.size() <= most_separate_edits) return edits;
    TextEdit whole{{edits.front().range.start, edits.back().range.end}, edits.front().text};
    for (int at = whole.range.start.line + 1; at <= whole.range.end.line; ++at)
        whole.text.append(text.line_end()).append(formatted.line(at));
    return {whole};
}

}  // namespace

Formatting formatting(const Document& document) {
    const assembler::Source source{document.name, document.text.seen(), {}};
    if (source.text.empty()) return {};
    const assembler::Formatted formatted = format_source(source, document.options);
    Formatting result;
    std::size_t warnings = 0;
    for (const assembler::Diagnostic& each : formatted.diagnostics) {
        if (each.severity == assembler::Severity::error)
            throw Refusal("Not formatted, because of " + with_line(each));
        if (each.severity == assembler::Severity::warning && warnings++ == 0)
            result.warning = with_line(each);
    }
    if (warnings > 1) result.warning += fmt::format(" (and {})", counted(warnings - 1, "more warning"));
    if (std::ranges::count(formatted.text, '\n') != std::ranges::count(source.text, '\n'))
        throw Refusal("Not formatted, because the file holds card images, and not lines of text.");
    result.edits = differences(document.text, Text(formatted.text));
    return result;
}

}  // namespace ispra::language_server
