#include <fmt/core.h>

#include "common/inspection/card_picture.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {
namespace {

using inspection::CardRange;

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
    const std::vector<Card> cards = inspection::cards_to_draw(input, range);
    OutputFile out(path);
    inspection::draw_cards(out.stream(), cards, request.options.output_charset());
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
