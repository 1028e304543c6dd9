#include <fmt/core.h>

#include "common/text/strings.hpp"
#include "simulator/deck1401/card_picture.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {
namespace {

/// A box of cards.
constexpr std::size_t max_cards_drawn = 2000;

struct CardRange {
    std::int64_t first = 1;
    std::int64_t last = INT64_MAX;
};

CardRange range_wanted(const std::optional<std::string>& option) {
    if (!option) return {};
    const std::size_t dash = option->find('-');
    const auto first = parse_number(option->substr(0, dash));
    const auto last = dash == std::string::npos ? first : parse_number(option->substr(dash + 1));
    if (first && last && *first >= 1 && *last >= *first) return {*first, *last};
    throw UsageError(fmt::format("--cards takes a number from 1, or a range such as 4-9; not '{}'", *option));
}

}  // namespace

ExitStatus draw(const Request& request) {
    const CardRange range = range_wanted(request.options.value("cards"));
    const std::string path = request.output_path(request.beside_input(".svg"));
    const Input input = request.open(request.files[0]);
    std::vector<Card> cards;
    std::int64_t count = 0;
    input.for_each_card([&](const DeckLine& line) {
        if (++count < range.first || count > range.last) return;
        if (cards.size() == max_cards_drawn) {
            throw InputError(line.place, fmt::format("a picture holds at most {}; choose some with --cards",
                                                     counted(max_cards_drawn, "card")));
        }
        cards.push_back(line.card());
    });
    if (cards.empty()) {
        throw InputError({input.name()}, fmt::format("there is no card {}: the deck has {}", range.first,
                                                     counted(count, "card")));
    }
    OutputFile out(path);
    draw_cards(out.stream(), cards, request.options.output_charset());
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
