#include "common/object/memory_cards.hpp"

#include <algorithm>

#include "common/cards/marker_cards.hpp"

namespace ispra {
namespace {

constexpr Punches word_mark_row = row(4);

/// These made the 7090 read a card as binary.
constexpr Punches binary_card_rows = row(7) | row(9);

Card memory_card_of(std::span<const Cell> cells) {
    Card card;
    std::ranges::transform(cells, card.columns.begin(), [](Cell cell) {
        return join_halves(cell.character(), blank) | (cell.word_mark() ? word_mark_row : Punches{});
    });
    card.columns[0] = card.columns[0] | binary_card_rows;
    return card;
}

}  // namespace

std::vector<Card> punch_memory_cards(std::span<const Cell> storage) {
    std::vector<Card> cards = {memory_marker()};
    for (std::size_t at = 0; at < storage.size(); at += card_columns) {
        cards.push_back(
            memory_card_of(storage.subspan(at, std::min<std::size_t>(card_columns, storage.size() - at))));
    }
    return cards;
}

bool is_memory_card(const Card& card) { return card == memory_card_of(read_memory_card(card)); }

MemoryCardCells read_memory_card(const Card& card) {
    MemoryCardCells cells;
    std::ranges::transform(card.columns, cells.begin(), [](Punches column) {
        return Cell(upper_half(column), is_punched(column, word_mark_row));
    });
    return cells;
}

Cells read_memory_cards(std::span<const Card> cards) {
    Cells storage;
    for (const Card& card : cards) {
        if (!is_memory_card(card) || storage.size() == address_space) break;
        const MemoryCardCells cells = read_memory_card(card);
        storage.insert(storage.end(), cells.begin(), cells.end());
    }
    return storage;
}

}  // namespace ispra
