#pragma once

#include <cstdint>
#include <iosfwd>
#include <string>

#include "simulator/deck1401/cairo_output.hpp"

namespace ispra::deck1401 {

/// Continuous forms in a PDF file: 14 7/8 inches wide, with green bars and sprocket holes, printed ten
/// characters and six lines to the inch.
class FanFold {
public:
    FanFold(std::ostream& out, int lines_per_page);
    FanFold(const FanFold&) = delete;
    FanFold& operator=(const FanFold&) = delete;

    /// Prints valid UTF-8, a character in each position. Lines count from 0 at the top of the first page, and
    /// pages cannot be turned back.
    void print(std::int64_t line, const std::string& text);

    /// Ends the file, which has at least one page. Throws if it could not be written.
    void finish();

private:
    void draw_paper();
    void turn_to(std::int64_t page);
    void check();

    CairoOutput out_;
    int lines_per_page_;
    std::int64_t page_ = -1;
    Owned<cairo_surface_t> paper_;
    Owned<cairo_surface_t> file_;
    Owned<cairo_t> pen_;
};

}  // namespace ispra::deck1401
