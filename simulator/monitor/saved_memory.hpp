#pragma once

#include "simulator/devices/hopper.hpp"
#include "simulator/processor/storage.hpp"

namespace ispra::simulator {

/// The card after the memory cards.
struct Transfer {
    std::optional<Address> start;  ///< empty: press the LOAD key
};

/// Fills storage from position 0 with the memory cards at the front of `cards`, and reads the transfer card.
/// Empty if the cards run out first, or a 7-8 card ends them. Throws InputError at a card that makes no
/// sense here.
std::optional<Transfer> restore_memory(Storage& storage, Hopper& cards);

}  // namespace ispra::simulator
