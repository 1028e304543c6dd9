#include <algorithm>

#include <fmt/format.h>

#include "assembler/diagnostics/diagnostic.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

constexpr std::size_t terminal_tab_width = 8;

// Select Graphic Rendition codes.
constexpr std::string_view bold = "1";
constexpr std::string_view green = "1;32";
constexpr std::array<std::string_view, 3> severity_colours = {"1;36", "1;35", "1;31"};

/// The line made safe to show, and under it a caret and tildes that keep in step with it.
std::pair<std::string, std::string> underlined(const Excerpt& excerpt) {
    std::string shown;
    std::string marks;
    std::string_view rest = excerpt.line;
    const int first = excerpt.place.column;
    for (int column = 1; !rest.empty() || column <= first; ++column) {
        const std::size_t bytes = std::max<std::size_t>(utf8_length(rest), 1);
        const std::string_view character = rest.empty() ? " " : rest.substr(0, bytes);
        const std::string safe =
            character == "\t" ? std::string(terminal_tab_width - marks.size() % terminal_tab_width, ' ')
                              : printable(character);
        const bool inside = column >= first && column < first + excerpt.length;
        const std::size_t start = marks.size();
        shown += safe;
        marks.append(safe == character ? 1 : safe.size(), inside ? '~' : ' ');
        if (column == first) marks[start] = '^';
        rest.remove_prefix(std::min(bytes, rest.size()));
    }
    return {std::string(trim_right(shown)), std::string(trim_right(marks))};
}

class DiagnosticWriter {
public:
    explicit DiagnosticWriter(bool colour) : colour_(colour) {}

    void headline(const Place& place, Severity severity, std::string_view message) {
        const std::string_view colour = severity_colours.at(static_cast<std::size_t>(severity));
        text_ += fmt::format("{} {} {}\n", painted(bold, place.text() + ':'),
                             painted(colour, fmt::format("{}:", name(severity))), printable(message));
    }

    void excerpt(const Excerpt& where) {
        if (trim(where.line).empty()) return;
        const auto [shown, marks] = underlined(where);
        const std::string number = fmt::format("{:5}", where.place.line);
        text_ +=
            fmt::format("{} | {}\n{:{}} | {}\n", number, shown, "", number.size(), painted(green, marks));
    }

    std::string text() && { return std::move(text_); }

private:
    std::string painted(std::string_view code, const std::string& words) const {
        return colour_ ? fmt::format("\x1B[{}m{}\x1B[0m", code, words) : words;
    }

    bool colour_;
    std::string text_;
};

}  // namespace

std::string diagnostic_text(const Diagnostic& diagnostic, bool colour) {
    DiagnosticWriter writer(colour);
    const std::string option = diagnostic.warning ? fmt::format(" [-W{}]", name(*diagnostic.warning)) : "";
    writer.headline(diagnostic.where.place, diagnostic.severity, diagnostic.message + option);
    if (diagnostic.severity != Severity::note) writer.excerpt(diagnostic.where);
    for (const Note& note : diagnostic.notes) {
        writer.headline(note.where ? note.where->place : diagnostic.where.place, Severity::note,
                        note.message);
        if (note.where) writer.excerpt(*note.where);
    }
    return std::move(writer).text();
}

}  // namespace ispra::assembler
