#pragma once

#include "simulator/compatibility/debugger/surroundings.hpp"
#include "simulator/debugger/commands/debugger.hpp"

namespace ispra::simulator::debugger {

struct Workbench;

}  // namespace ispra::simulator::debugger
