#pragma once

#include "simulator/devices/paper_tape_reader.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// M or L with %P1. A group mark follows the record into storage. One there with a word mark stops the tape,
/// and the next read takes up the record from that point.
void read_paper_tape(Processor& cpu, PaperTapeReader& reader);

}  // namespace ispra::simulator
