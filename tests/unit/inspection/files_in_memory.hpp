#pragma once

#include <memory>
#include <string>

#include "common/inspection/input.hpp"
#include "common/object/object_deck.hpp"

namespace ispra::inspection {

inline Input input_of(const std::string& bytes) {
    return Input(
        std::make_shared<MemoryMedium>("file", std::vector<std::uint8_t>(bytes.begin(), bytes.end())));
}

/// The deck of a program that prints `word` and halts.
inline std::string greeting_deck(std::string_view word = "HELLO") {
    Overlay overlay{{}, Address(333)};
    Address at(333);
    for (const std::string_view field :
         std::initializer_list<std::string_view>{"M349205", "2", ".341", word}) {
        overlay.items.emplace_back(Field{at, to_characters(field)});
        at += static_cast<int>(field.size());
    }
    std::string text;
    for (const Card& card : punch_object_deck({4000, {overlay}}).cards) text += card_text(card) + '\n';
    return text;
}

}  // namespace ispra::inspection
