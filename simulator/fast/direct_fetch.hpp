#pragma once

#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// Works out the I-phase of the instruction that I addresses, without its cycles, and changes nothing.
/// Returns false if the instruction is too odd for that.
bool fetch_directly(Processor& cpu, Fetched& fetched);

}  // namespace ispra::simulator::fast
