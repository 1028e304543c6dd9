#pragma once

#include "simulator/compatibility/debugger/entry.hpp"
#include "simulator/debugger/history/replica.hpp"

namespace ispra::simulator::debugger {

using Understudy = Replica;

}  // namespace ispra::simulator::debugger
