#include "common/ibm1410/object/object_tape.hpp"

#include <algorithm>
#include <utility>

#include "common/ibm1410/object/object_cards.hpp"

namespace ispra::ibm1410 {

std::vector<Characters> object_tape_records(const ObjectProgram& program) {
    std::vector<Characters> records;
    for (const CardCharacters& card : write_object_cards(program, LoadDevice::tape).cards)
        records.emplace_back(card.begin(), card.end());
    return records;
}

std::optional<ObjectProgram> read_object_tape(std::span<const Characters> records) {
    std::vector<CardCharacters> cards;
    for (const Characters& record : records) {
        if (record.size() != card_columns) break;
        std::ranges::copy(record, cards.emplace_back().begin());
    }
    auto deck = read_object_cards(cards, LoadDevice::tape);
    if (!deck || !deck->complete || deck->loader == Loader::none) return std::nullopt;
    return std::move(deck->program);
}

}  // namespace ispra::ibm1410
