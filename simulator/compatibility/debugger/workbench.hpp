#pragma once

#include "simulator/compatibility/debugger/breakpoints.hpp"
#include "simulator/compatibility/debugger/display.hpp"
#include "simulator/compatibility/debugger/journal.hpp"
#include "simulator/compatibility/debugger/surroundings.hpp"
#include "simulator/debugger/commands/context.hpp"

namespace ispra::simulator::debugger {

using Workbench = CommandContext;

}  // namespace ispra::simulator::debugger
