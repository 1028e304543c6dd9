#pragma once

#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// An instruction with no kernel, such as any input or output, can still skip the cycles of its I-phase.
/// Works out that of the instruction that I addresses; returns false if it is too odd for that.
bool fetch_directly(Processor& cpu, Fetched& fetched);

}  // namespace ispra::simulator::fast
