#pragma once

#include "simulator/compatibility/debugger/breakpoints.hpp"
#include "simulator/compatibility/debugger/display.hpp"
#include "simulator/compatibility/debugger/journal.hpp"
#include "simulator/compatibility/debugger/surroundings.hpp"
#include "simulator/debugger/commands/context.hpp"
#include "simulator/debugger/ibm1401/target.hpp"

namespace ispra::simulator::debugger {

/// The context of the commands, for a 1401.
struct Workbench : CommandContext {
    Workbench(Machine& debugged, const SourceMap& its_source, Surroundings given)
        : CommandContext(debugger_target(debugged), its_source, std::move(given)), machine(debugged) {}

    Machine& machine;
    Processor& cpu = machine.cpu;
    Surroundings& surroundings = options;
};

}  // namespace ispra::simulator::debugger
