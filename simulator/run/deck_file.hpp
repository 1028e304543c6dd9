#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// The encoding of the card last fed. A deck with no sign of its own is taken to be like the one before it.
using SharedCharset = std::shared_ptr<Charset>;

/// A deck file, read as the cards are wanted.
std::unique_ptr<Hopper> open_deck(const Input& deck, const RunDescription& description,
                                  SharedCharset charset = std::make_shared<Charset>());

}  // namespace ispra::simulator
