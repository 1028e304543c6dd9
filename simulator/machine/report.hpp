#pragma once

#include <string>
#include <string_view>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// How a run ended, as the JSON object that manual/simulator.md describes.
std::string report_json(const Machine& machine, const Stop& stop);

/// The same with a checker's findings, which are JSON already. If that text is empty they are left out.
std::string report_json(const Machine& machine, const Stop& stop, std::string_view findings);

}  // namespace ispra::simulator
