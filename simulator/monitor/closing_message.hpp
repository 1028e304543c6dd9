#pragma once

#include <string>

#include "simulator/machine/machine.hpp"
#include "simulator/monitor/control_card.hpp"

namespace ispra::simulator {

/// The report's message for a job that ends with this stop. A stop that the 7090 could not meet gets one in
/// the same style.
std::string closing_message(const Machine& machine, const ControlCard& control, const Stop& stop);

}  // namespace ispra::simulator
