#pragma once

#include "simulator/run/any_run.hpp"
#include "simulator/workbench/module/room/line_store.hpp"
#include "simulator/workbench/module/room/marks.hpp"

namespace ispra::workbench {

/// The sheet in the console's typewriter, and the lines that its operator has ready.
class Typewriter {
public:
    struct Line {
        std::string_view text;
        bool is_operators = false;
    };

    explicit Typewriter(const Clock& clock) : clock_(clock) {}

    void seat_operator_at(simulator::AnyRun& run);

    /// Escape at its end is the CLEAR key. Throws InputError at a glyph that the keyboard lacks.
    void make_ready(std::string_view line, const Place& place);

    Marks& marks() { return marks_; }
    const Marks& marks() const { return marks_; }
    const Line& line(std::int64_t index) const { return lines_[index]; }
    std::string text() const;

private:
    class Seated;

    void add(std::span<const Character> line, bool is_operators);

    const Clock& clock_;
    Charset typed_charset_ = Charset::pierce_a;
    Charset shown_charset_ = Charset::pierce_a;
    std::deque<simulator::Inquiry> ready_;
    LineStore store_;
    std::deque<Line> lines_;
    Marks marks_;
};

}  // namespace ispra::workbench
