#pragma once

#include "simulator/ibm1410/run/run.hpp"
#include "simulator/run/diagnosis.hpp"

namespace ispra::ibm1410 {

simulator::Diagnosis diagnose(const Stop& stop, const Run& run, const simulator::Leftovers& leftovers);

}  // namespace ispra::ibm1410
