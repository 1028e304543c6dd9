#pragma once

#include <compare>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/diagnostics/diagnostic.hpp"

namespace ispra::language_server {

/// A place between two characters, as the protocol counts: from 0, and along the line in UTF-16 units.
struct Position {
    int line = 0;
    int character = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the implied `<=> 0` for a pointer
    auto operator<=>(const Position&) const = default;
};

struct Range {
    Position start;
    Position end;
};

struct TextEdit {
    Range range;
    std::string text;
};

/// The text of a document, in UTF-8. It converts between the protocol's positions and the assembler's lines
/// and columns, which count from 1 and leave out characters that have no width. A place that lies beyond the
/// end of a line, or of the text, is taken as that end.
class Text {
public:
    Text() : Text("") {}
    explicit Text(std::string_view text);

    void replace(Range range, std::string_view text);

    /// Makes edits that are in order, and were all measured before the first.
    void apply(std::span<const TextEdit> edits);

    std::size_t bytes() const { return bytes_; }
    int line_count() const { return static_cast<int>(lines_.size()); }

    /// Without its end. `index` counts from 0.
    std::string_view line(int index) const;

    /// A line as the assembler reads it.
    std::string seen_line(int number) const;

    /// The whole text as the assembler reads it, with as many lines as the editor shows.
    std::string seen() const;

    /// What ends the first line.
    std::string_view line_end() const;

    Position position(int number, int column) const;
    Position end_of_line(int number) const;
    Range range(int number, int column, int length) const;
    int column(Position position) const;

    TextEdit edit(const assembler::Edit& edit) const;

private:
    struct Offset {
        std::size_t line;
        std::size_t byte;
    };

    Offset offset(Position position) const;

    std::vector<std::string> lines_;  ///< each with its end, but for the last
    std::size_t bytes_ = 0;
};

}  // namespace ispra::language_server
