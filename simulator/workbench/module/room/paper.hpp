#pragma once

#include <vector>

#include "simulator/workbench/module/room/line_store.hpp"
#include "simulator/workbench/module/room/marks.hpp"

namespace ispra::workbench {

/// What the printer has printed, by lines of the form.
class Paper {
public:
    struct Line {
        std::vector<std::string_view> impressions;  ///< at least one; the rest were printed over it
        bool starts_page = false;
    };

    explicit Paper(const Clock& clock) : clock_(clock) {}

    std::ostream& stream() { return pieces_.stream; }

    Marks& marks() { return marks_; }
    const Marks& marks() const { return marks_; }
    Line line(std::int64_t index) const;

    /// Whether the paper has yet to move on from that line.
    bool is_open(std::int64_t index) const { return index >= std::ssize(lines_); }

    /// As the command line would have written it.
    std::string text() const;
    std::size_t bytes() const { return store_.bytes() + open_line_.size(); }

private:
    void take(std::string_view text);

    const Clock& clock_;
    PieceStream pieces_{[this](std::string_view text) { take(text); }};
    LineStore store_;
    std::deque<std::string_view> lines_;
    std::string open_line_;
    Marks marks_;
};

}  // namespace ispra::workbench
