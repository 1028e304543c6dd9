#pragma once

#include "simulator/ibm1410/processor/access_log.hpp"
#include "simulator/processor/cycle_log.hpp"

namespace ispra::ibm1410 {

/// The uses of storage in the debugger's form. Each cycle has only its phase, its address and its two cells.
simulator::CycleLog as_cycles(const AccessLog& accesses);

/// The way back, on which a store counts only if it changed the position.
AccessLog as_accesses(const simulator::CycleLog& cycles);

}  // namespace ispra::ibm1410
