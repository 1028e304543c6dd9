#pragma once

#include "simulator/debugger/commands/options.hpp"

namespace ispra::simulator::debugger {

using Surroundings = DebuggerOptions;

}  // namespace ispra::simulator::debugger
