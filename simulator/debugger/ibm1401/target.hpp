#pragma once

#include "simulator/debugger/history/target.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::simulator::debugger {

/// A 1401, as the debugger takes a machine. The machine must outlast it.
std::unique_ptr<Target> debugger_target(Machine& machine);

/// The processor of a target that `debugger_target` made. Throws std::bad_cast for another machine's.
Processor& processor_of(Target& target);

}  // namespace ispra::simulator::debugger
