#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

std::optional<Advice> advice_for(const Stop& stop, const Machine& machine, const RunDescription& description);

}  // namespace ispra::simulator
