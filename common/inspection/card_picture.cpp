#include "common/inspection/card_picture.hpp"

#include <ostream>

#include <fmt/core.h>

#include "common/inspection/card_layout.hpp"
#include "common/inspection/refusal.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

using namespace card_layout;

std::string xml_text(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        escaped += letter == '&'   ? "&amp;"
                   : letter == '<' ? "&lt;"
                   : letter == '>' ? "&gt;"
                                   : std::string(1, letter);
    }
    return escaped;
}

/// What the stationer printed: the rows of digits and the column numbers. Each column is placed by itself,
/// since few viewers can space a line of text exactly.
std::string card_stock() {
    std::string svg = "<defs>\n<g id=\"c\" font-size=\"104\">";
    for (int digit = 0; digit <= 9; ++digit) {
        svg += fmt::format(R"(<text y="{}">{}</text>)", row_centre(digit + 2) + 38, digit);
    }
    svg += "</g>\n<g id=\"n\" font-size=\"50\">";
    for (int column = 0; column < card_columns; ++column) {
        svg += fmt::format(R"(<text x="{}">{}</text>)", column_centre(column), column + 1);
    }
    svg += fmt::format(
        "</g>\n<g id=\"card\" fill=\"#b09d75\">"
        R"(<path d="M160 0H{}q125 0 125 125V{}q0 125-125 125H125q-125 0-125-125V277z" )"
        R"(fill="#f5e9c8" stroke="#b09d75" stroke-width="8"/>)",
        card_width - 125, card_height - 125);
    for (int column = 0; column < card_columns; ++column) {
        svg += fmt::format(R"(<use xlink:href="#c" x="{}"/>)", column_centre(column));
    }
    for (const int from_top : {2, 11})
        svg += fmt::format(R"(<use xlink:href="#n" y="{}"/>)", row_centre(from_top) + 140);
    return svg + "</g>\n</defs>\n";
}

std::string holes_in(const Card& card) {
    std::string path;
    for (int column = 0; column < card_columns; ++column) {
        for (int from_top = 0; from_top < std::ssize(rows_from_top); ++from_top) {
            if (!is_punched(card.columns[column], row(rows_from_top[from_top]))) continue;
            path += fmt::format("M{0} {1}h{2}v{3}h-{2}z", column_centre(column) - hole_width / 2,
                                row_centre(from_top) - hole_height / 2, hole_width, hole_height);
        }
    }
    return fmt::format(R"(<path fill="#1c1a17" d="{}"/>)", path);
}

std::string printing_on(const Card& card, Charset charset) {
    if (!card.is_bcd()) return "";
    const std::string text = to_text(card.characters(), charset);
    std::string svg =
        fmt::format(R"(<title>{}</title><g font-size="128" fill="#232a45">)", xml_text(trim_right(text)));
    for (int column = 0; column < card_columns; ++column) {
        if (text[column] == ' ') continue;
        svg += fmt::format(R"(<text x="{}" y="140">{}</text>)", column_centre(column),
                           xml_text(text.substr(column, 1)));
    }
    return svg + "</g>";
}

}  // namespace

std::vector<Card> cards_to_draw(const Input& input, CardRange range, std::size_t most) {
    std::vector<Card> cards;
    std::int64_t count = 0;
    input.for_each_card([&](const DeckLine& line) {
        if (++count < range.first || count > range.last) return;
        if (cards.size() == most) {
            throw Refusal(line.place, fmt::format("a picture holds at most {}", counted(most, "card")),
                          Remedy::choose_cards);
        }
        cards.push_back(line.card());
    });
    if (cards.empty()) {
        throw InputError({input.name()}, fmt::format("there is no card {}: the deck has {}", range.first,
                                                     counted(count, "card")));
    }
    return cards;
}

void draw_cards(std::ostream& out, std::span<const Card> cards, Charset charset) {
    constexpr int step = card_height + 2 * surround;
    const int width = card_width + 2 * surround;
    const int height = step * static_cast<int>(cards.size());
    out << fmt::format(
               R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" )"
               R"(width="{}in" height="{}in" viewBox="0 0 {} {}" )"
               R"(font-family="DejaVu Sans Mono, monospace" text-anchor="middle">)"
               "\n",
               width / 1000.0, height / 1000.0, width, height)
        << card_stock();
    for (int top = surround; const Card& card : cards) {
        out << fmt::format("<g transform=\"translate({} {})\"><use xlink:href=\"#card\"/>\n{}\n{}</g>\n",
                           surround, top, holes_in(card), printing_on(card, charset));
        top += step;
    }
    out << "</svg>\n";
}

}  // namespace ispra::inspection
