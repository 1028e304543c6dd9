#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/text/errors.hpp"

namespace ispra::assembler {

enum class Severity : std::uint8_t { note, warning, error };

constexpr std::string_view name(Severity severity) {
    return std::array{"note", "warning", "error"}[static_cast<std::size_t>(severity)];
}

/// What assembles, but is probably not what was meant.
enum class Warning : std::uint8_t {
    word_mark,
    overlap,
    operands,
    address_wrap,
    beyond_storage,
    encoding,
    at_sign,
    cut_name,
    after_end,
    entry,
    columns,
    interlock,  ///< only for the 1410
};

/// The names on the command line, in the order of Warning.
inline constexpr std::array<std::string_view, 12> warning_names = {
    "word-mark", "overlap",  "operands",  "address-wrap", "beyond-storage", "encoding",
    "at-sign",   "cut-name", "after-end", "entry",        "columns",        "interlock"};

constexpr std::string_view name(Warning warning) { return warning_names[static_cast<std::size_t>(warning)]; }

/// What becomes of each warning. At first all are shown.
class WarningLevels {
public:
    enum class Level : std::uint8_t { shown, off, error };

    Level operator[](Warning warning) const { return levels_[static_cast<std::size_t>(warning)]; }
    Level& operator[](Warning warning) { return levels_[static_cast<std::size_t>(warning)]; }

private:
    std::array<Level, warning_names.size()> levels_{};
};

/// A stretch of one source line.
struct Excerpt {
    Place place;
    int length = 0;    ///< in columns
    std::string line;  ///< as written, or as a macro generated it
};

struct Note {
    std::string message;
    std::optional<Excerpt> where;
};

/// Other text for part of a line of the main source. Columns count as in Excerpt.
struct Edit {
    int line = 0;
    int column = 0;
    int length = 0;  ///< 0 to insert
    std::string text;
};

/// A change that would probably mend a fault.
struct Fix {
    std::string title;
    std::vector<Edit> edits;  ///< in order, and all measured on the source as it stands
};

struct Diagnostic {
    Severity severity = Severity::error;
    std::string message;
    Excerpt where;  ///< always in the main source; notes lead from there into any macro
    std::optional<Warning> warning;
    std::vector<Note> notes;
    std::vector<Fix> fixes = {};
};

/// `file:line:column: error: message`, the line, a caret, and the notes. Safe to show at a terminal.
std::string diagnostic_text(const Diagnostic& diagnostic, bool colour = false);

/// The JSON array that manual/diagnostics.md describes.
std::string diagnostics_json(const std::vector<Diagnostic>& diagnostics);

}  // namespace ispra::assembler
