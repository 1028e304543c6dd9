#include "simulator/deck1401/fan_fold.hpp"

#include <numbers>
#include <span>

#include <cairo-pdf.h>

#include "common/machine/areas.hpp"

namespace ispra::deck1401 {
namespace {

constexpr double inch = 72;
constexpr double paper_width = 14.875 * inch;
constexpr double line_height = inch / 6;
constexpr double position_width = inch / 10;
constexpr double strip_width = inch / 2;
constexpr double left_margin = (paper_width - print_positions * position_width) / 2;
constexpr int lines_per_bar = 3;

}  // namespace

FanFold::FanFold(std::ostream& out, int lines_per_page)
    : out_(out),
      lines_per_page_(lines_per_page),
      paper_(nullptr, cairo_surface_destroy),
      file_(cairo_pdf_surface_create_for_stream(CairoOutput::write, &out_, paper_width,
                                                lines_per_page * line_height),
            cairo_surface_destroy),
      pen_(cairo_create(file_.get()), cairo_destroy) {
    cairo_pdf_surface_set_metadata(file_.get(), CAIRO_PDF_METADATA_CREATOR, "deck1401");
    cairo_select_font_face(pen_.get(), "monospace", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(pen_.get(), 11.5);
    draw_paper();
}

/// The blank page is drawn once, and the file holds it once.
void FanFold::draw_paper() {
    const double height = lines_per_page_ * line_height;
    const cairo_rectangle_t page{0, 0, paper_width, height};
    paper_.reset(cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &page));
    const Owned<cairo_t> owned(cairo_create(paper_.get()), cairo_destroy);
    cairo_t* pen = owned.get();

    cairo_set_source_rgb(pen, 0.87, 0.95, 0.87);
    for (int line = 0; line < lines_per_page_; line += 2 * lines_per_bar) {
        cairo_rectangle(pen, strip_width + 6, line * line_height, paper_width - 2 * (strip_width + 6),
                        lines_per_bar * line_height);
    }
    cairo_fill(pen);

    cairo_set_source_rgb(pen, 0.72, 0.72, 0.72);
    for (int line = 0; line < lines_per_page_; line += 3) {
        for (const double x : {strip_width / 2, paper_width - strip_width / 2}) {
            cairo_new_sub_path(pen);
            cairo_arc(pen, x, (line + 1.5) * line_height, inch * 5 / 64, 0, 2 * std::numbers::pi);
        }
    }
    cairo_fill(pen);

    const double perforation = 2;
    cairo_set_dash(pen, &perforation, 1, 0);
    cairo_set_line_width(pen, 0.5);
    for (const double x : {strip_width, paper_width - strip_width}) {
        cairo_move_to(pen, x, 0);
        cairo_line_to(pen, x, height);
    }
    cairo_stroke(pen);
}

void FanFold::print(std::int64_t line, const std::string& text) {
    turn_to(line / lines_per_page_);
    const double baseline = (static_cast<double>(line % lines_per_page_) + 0.8) * line_height;
    cairo_glyph_t* found = nullptr;
    int count = 0;
    out_.check(cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(pen_.get()), 0, baseline, text.data(),
                                                static_cast<int>(text.size()), &found, &count, nullptr,
                                                nullptr, nullptr));
    const Owned<cairo_glyph_t> glyphs(found, cairo_glyph_free);
    // Whichever font the system supplies, the pitch is the printer's.
    for (int position = 0; cairo_glyph_t & glyph : std::span(found, count))
        glyph.x = left_margin + position++ * position_width;
    cairo_show_glyphs(pen_.get(), found, count);
}

void FanFold::turn_to(std::int64_t page) {
    for (; page_ < page; ++page_) {
        if (page_ >= 0) cairo_show_page(pen_.get());
        cairo_set_source_surface(pen_.get(), paper_.get(), 0, 0);
        cairo_paint(pen_.get());
        cairo_set_source_rgb(pen_.get(), 0.1, 0.1, 0.12);
        check();
    }
}

void FanFold::finish() {
    turn_to(0);
    cairo_surface_finish(file_.get());
    check();
}

void FanFold::check() {
    out_.check(cairo_status(pen_.get()));
    out_.check(cairo_surface_status(file_.get()));
}

}  // namespace ispra::deck1401
