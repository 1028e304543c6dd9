#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// A carriage that tells the listeners, once, if the program goes on testing for a hole that its tape lacks
/// when a whole form has passed.
std::unique_ptr<Carriage> watched_carriage(const CarriageTape& tape, const RunDescription& description,
                                           Unit printer);

}  // namespace ispra::simulator
