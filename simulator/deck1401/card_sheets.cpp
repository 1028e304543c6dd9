#include "simulator/deck1401/card_sheets.hpp"

#include <numbers>
#include <string>

#include <cairo-pdf.h>

#include "common/inspection/card_layout.hpp"
#include "simulator/deck1401/cairo_output.hpp"

namespace ispra::deck1401 {
namespace {

namespace layout = inspection::card_layout;

constexpr int sheet_width = layout::card_width + 2 * layout::surround;
constexpr int sheet_height = layout::card_height + 2 * layout::surround;

/// Draws in the layout's thousandths of an inch, from the top left corner of a card.
class CardPen {
public:
    CardPen(cairo_surface_t* surface, double dots_per_inch) : owned_(cairo_create(surface), cairo_destroy) {
        cairo_scale(pen_, dots_per_inch / 1000, dots_per_inch / 1000);
        cairo_translate(pen_, layout::surround, layout::surround);
        cairo_select_font_face(pen_, "monospace", CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
    }

    cairo_t* get() const { return pen_; }

    void draw(const Card& card, Charset charset) {
        draw_stock();
        choose_colour(0x1c1a17);
        for (int column = 0; column < card_columns; ++column) {
            for (int from_top = 0; const int name : layout::rows_from_top) {
                const double middle = layout::row_centre(from_top++);
                if (!is_punched(card.columns[column], row(name))) continue;
                cairo_rectangle(pen_, layout::column_centre(column) - layout::hole_width / 2.0,
                                middle - layout::hole_height / 2.0, layout::hole_width, layout::hole_height);
            }
        }
        cairo_fill(pen_);
        if (!card.is_bcd()) return;
        choose_colour(0x232a45);
        cairo_set_font_size(pen_, 128);
        for (int column = 0; const Character character : card.characters())
            write(column++, 140, std::string(1, glyph(character, charset)));
    }

private:
    void draw_stock() {
        constexpr double radius = 125;
        constexpr double quarter = std::numbers::pi / 2;
        cairo_new_path(pen_);
        cairo_move_to(pen_, 160, 0);
        cairo_arc(pen_, layout::card_width - radius, radius, radius, -quarter, 0);
        cairo_arc(pen_, layout::card_width - radius, layout::card_height - radius, radius, 0, quarter);
        cairo_arc(pen_, radius, layout::card_height - radius, radius, quarter, 2 * quarter);
        cairo_line_to(pen_, 0, 277);
        cairo_close_path(pen_);
        choose_colour(0xf5e9c8);
        cairo_fill_preserve(pen_);
        choose_colour(0xb09d75);
        cairo_set_line_width(pen_, 8);
        cairo_stroke(pen_);

        cairo_set_font_size(pen_, 104);
        for (int figure = 0; figure <= 9; ++figure) {
            for (int column = 0; column < card_columns; ++column)
                write(column, layout::row_centre(figure + 2) + 38, std::to_string(figure));
        }
        cairo_set_font_size(pen_, 50);
        for (const int from_top : {2, 11}) {
            for (int column = 0; column < card_columns; ++column)
                write(column, layout::row_centre(from_top) + 140, std::to_string(column + 1));
        }
    }

    void write(int column, int baseline, const std::string& text) {
        cairo_text_extents_t extents;
        cairo_text_extents(pen_, text.c_str(), &extents);
        cairo_move_to(pen_, layout::column_centre(column) - extents.x_advance / 2, baseline);
        cairo_show_text(pen_, text.c_str());
    }

    void choose_colour(unsigned rgb) {
        cairo_set_source_rgb(pen_, (rgb >> 16U) / 255.0, (rgb >> 8U & 255U) / 255.0, (rgb & 255U) / 255.0);
    }

    Owned<cairo_t> owned_;
    cairo_t* pen_ = owned_.get();
};

}  // namespace

void draw_cards_as_png(std::ostream& out, std::span<const Card> cards, Charset charset) {
    constexpr int pixels_per_inch = 200;
    const Owned<cairo_surface_t> image(
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, sheet_width * pixels_per_inch / 1000,
                                   static_cast<int>(cards.size()) * sheet_height * pixels_per_inch / 1000),
        cairo_surface_destroy);
    CardPen pen(image.get(), pixels_per_inch);
    for (const Card& card : cards) {
        pen.draw(card, charset);
        cairo_translate(pen.get(), 0, sheet_height);
    }
    CairoOutput output(out);
    output.check(cairo_status(pen.get()));
    output.check(cairo_surface_write_to_png_stream(image.get(), CairoOutput::write, &output));
}

void draw_cards_as_pdf(std::ostream& out, std::span<const Card> cards, Charset charset) {
    constexpr double points_per_inch = 72;
    CairoOutput output(out);
    const Owned<cairo_surface_t> file(
        cairo_pdf_surface_create_for_stream(CairoOutput::write, &output, sheet_width * points_per_inch / 1000,
                                            sheet_height * points_per_inch / 1000),
        cairo_surface_destroy);
    CardPen pen(file.get(), points_per_inch);
    for (const Card& card : cards) {
        pen.draw(card, charset);
        cairo_show_page(pen.get());
        output.check(cairo_status(pen.get()));
    }
    cairo_surface_finish(file.get());
    output.check(cairo_surface_status(file.get()));
}

}  // namespace ispra::deck1401
