#include "common/cards/marker_cards.hpp"

#include <algorithm>
#include <initializer_list>

#include "common/text/strings.hpp"

namespace ispra {
namespace {

/// Punches a picture in the middle of a card, `stretch` columns to each of its points, from row `top` down.
Card with_picture(Card card, int top, int stretch, std::initializer_list<std::string_view> picture) {
    for (const std::string_view points : picture) {
        const std::size_t width = points.size() * stretch;
        const std::size_t left = (card_columns - width) / 2;
        for (std::size_t at = 0; at < width; ++at) {
            if (points[at / stretch] == '#') card.columns[left + at] = card.columns[left + at] | row(top);
        }
        ++top;
    }
    return card;
}

Card framed(std::initializer_list<std::string_view> picture) {
    constexpr Punches every_row{07777};
    Card card;
    card.columns.fill(row(12) | row(11) | row(8) | row(9));
    for (const int column : {1, 2, 79, 80}) card.columns[column - 1] = every_row;
    return with_picture(card, 1, 2, picture);
}

}  // namespace

// clang-format off
const Card& memory_marker() {
    static const Card marker = with_picture({}, 0, 1, {
        "###      ###  #########  ###      ###    ######    ########    ##      ##",
        "####    ####  ##         ####    ####  ##      ##  ##      ##   ##    ## ",
        "## ##  ## ##  ##         ## ##  ## ##  ##      ##  ##      ##    ##  ##  ",
        "##  ####  ##  #######    ##  ####  ##  ##      ##  ########       ####   ",
        "##   ##   ##  ##         ##   ##   ##  ##      ##  ##   ##         ##    ",
        "##        ##  ##         ##        ##  ##      ##  ##     ##       ##    ",
        "##        ##  #########  ##        ##    ######    ##      ##      ##    "});
    return marker;
}

const Card& pocket_marker(Pocket pocket) {
    static const Card normal = framed({
        "###      ##",
        "####     ##",
        "##  ##   ##",
        "##   ##  ##",
        "##     ####",
        "##      ###"});
    static const Card four = framed({
        "     ###  ",
        "   ## ##  ",
        " ##   ##  ",
        "##########",
        "      ##  ",
        "      ##  "});
    static const Card eight = framed({
        "  ######  ",
        " ##    ## ",
        "  ######  ",
        "##      ##",
        "##      ##",
        " ######## "});
    return pocket == Pocket::normal ? normal : pocket == Pocket::four ? four : eight;
}
// clang-format on

std::optional<Pocket> pocket_marked(const Card& card) {
    const auto found = std::ranges::find(punch_pockets, card, pocket_marker);
    return found == punch_pockets.end() ? std::nullopt : std::optional(*found);
}

bool is_last_card_marker(std::string_view line) {
    if (!line.starts_with("/////")) return false;
    line = trim_right(line.substr(0, 72)).substr(5);
    if (line.starts_with('/')) line.remove_prefix(1);
    if (line.starts_with(' ') || line.starts_with(',')) line.remove_prefix(1);
    return to_upper(line) == last_card_marker.substr(6);
}

}  // namespace ispra
