#pragma once

#include "common/cards/card.hpp"

namespace ispra::simulator {

/// What becomes of a hole that would spoil the character in its column. The I/O check stop switch decides.
enum class SpoilingHoles : std::uint8_t { ignored, added };

struct CardSensed {
    CardCharacters characters{};
    bool validity_check = false;
};

/// Reads a card with any holes as BCD, a row at a time from 9 to 12, as the 1402 does.
CardSensed sense_card(const Card& card, SpoilingHoles spoiling = SpoilingHoles::ignored);

}  // namespace ispra::simulator
