#include <fmt/core.h>

#include "common/inspection/card_picture.hpp"
#include "common/media/tape_names.hpp"
#include "common/text/strings.hpp"
#include "simulator/deck1401/card_sheets.hpp"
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
    const std::string path = request.picture_path({".svg", ".png", ".pdf"});
    const std::string extension = extension_of(path);
    const Input input = request.open(request.files[0]);
    const std::vector<Card> cards =
        cards_to_draw(input, range, extension == ".PNG" ? max_cards_in_png : inspection::max_cards_drawn);
    const auto draw_cards = extension == ".PNG"   ? draw_cards_as_png
                            : extension == ".PDF" ? draw_cards_as_pdf
                                                  : inspection::draw_cards;
    OutputFile out(path);
    draw_cards(out.stream(), cards, request.options.output_charset());
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
