#pragma once

#include <string>

#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::simulator {

/// The mistake that most often lies behind a stop like this one; empty if there is nothing to add.
std::string likely_reason(const Machine& machine, const Stop& stop, const SourceMap& source);

}  // namespace ispra::simulator
