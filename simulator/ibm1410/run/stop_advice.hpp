#pragma once

#include "simulator/ibm1410/run/run.hpp"
#include "simulator/run/diagnosis.hpp"

namespace ispra::ibm1410 {

/// What would make a unit ready. Empty if it was given a file, and has only used that up.
std::optional<simulator::Advice> how_to_supply(Unit unit, const Machine& machine,
                                               const RunDescription& description);

simulator::Diagnosis diagnose(const Stop& stop, const Run& run, const simulator::Leftovers& leftovers);

}  // namespace ispra::ibm1410
