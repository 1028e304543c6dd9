#pragma once

#include "simulator/compatibility/debugger/workbench.hpp"
#include "simulator/debugger/commands/stepper.hpp"

namespace ispra::simulator::debugger {

using Motion = Stepper;

}  // namespace ispra::simulator::debugger
