#pragma once

#include "simulator/run/diagnosis.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {

Diagnosis diagnose(const Stop& stop, const Run& run, const Leftovers& leftovers);

}  // namespace ispra::simulator
