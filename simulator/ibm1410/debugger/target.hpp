#pragma once

#include "simulator/debugger/history/target.hpp"
#include "simulator/ibm1410/machine/machine.hpp"

namespace ispra::ibm1410 {

/// A 1410, as the debugger takes a machine. The machine must outlast it.
std::unique_ptr<simulator::debugger::Target> debugger_target(Machine& machine);

}  // namespace ispra::ibm1410
