#pragma once

#include "simulator/ibm1410/processor/processor.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::ibm1410 {

using simulator::Loading;

/// Where the START key would take the next instruction from.
constexpr Address next_instruction(const Registers& registers) {
    return registers.branch_on_start ? registers.a : registers.i;
}

/// Whether a loader may be at work there: below 00500, where Autocoder's programs start.
bool is_loaders_place(Address address);

/// Takes account of control coming to `next`. Loading ends above the loader, and starts again at its entry.
void arrive_at(Address next, Loading& loading);

/// Takes account of the instruction that `cpu` has just carried out. This also sees a program start below the
/// loader.
void follow(const Processor& cpu, Loading& loading);

}  // namespace ispra::ibm1410
