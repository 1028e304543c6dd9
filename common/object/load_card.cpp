#include "common/object/load_card.hpp"

#include "common/characters/charset.hpp"
#include "common/object/loader_text.hpp"

namespace ispra {

std::optional<CardLoad> load_made_by(const Card& card) {
    constexpr std::size_t load = loader_text::data_columns;
    const std::string text = to_text(card.characters());
    if (text[load] != 'L' ||
        !text.substr(0, loader_text::program_columns).ends_with(loader_text::read_next_card))
        return std::nullopt;
    const auto from = loader_text::address_in(text, load + 1);
    const auto to = loader_text::address_in(text, load + 4);
    if (!from || !to || *from >= loader_text::unused_slot || *to < first_loadable) return std::nullopt;
    return CardLoad{from->value(), *to - (from->value() - 1)};
}

}  // namespace ispra
