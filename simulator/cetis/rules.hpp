#pragma once

#include "simulator/processor/model.hpp"

namespace ispra::simulator {

/// The checks that the 7090 program made on each instruction, with its messages.
std::shared_ptr<const Rules> cetis_rules(bool strict_addresses);

}  // namespace ispra::simulator
