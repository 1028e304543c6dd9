#pragma once

#include <string>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// How a run ended, as the JSON object that manual/simulator.md describes.
std::string report_json(const Machine& machine, const Stop& stop);

}  // namespace ispra::simulator
