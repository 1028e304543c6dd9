#include "common/inspection/sorting.hpp"

#include "common/inspection/recoding.hpp"

namespace ispra::inspection {

void sort_by_markers(const Input& input, Charset charset, const DealCard& deal) {
    Recoder recoder(input, charset);
    std::optional<Pocket> pile = Pocket::normal;
    // A marker follows the first card of its group, so each card is held until the next has been seen.
    std::optional<std::string> held;
    const auto deal_held = [&] {
        if (held) deal(pile, *held);
        held.reset();
    };
    input.for_each_card([&](const DeckLine& line) {
        const Card card = line.is_raw() ? line.card() : Card{};
        const auto pocket = pocket_marked(card);
        if (pocket) pile = pocket;
        deal_held();
        if (card == memory_marker()) {
            pile.reset();
        } else if (!pocket) {
            held = recoder.recode(line);
        }
    });
    deal_held();
}

}  // namespace ispra::inspection
