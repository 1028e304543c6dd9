#pragma once

#include <string>

#include "simulator/processor/cycle_log.hpp"

namespace ispra::simulator {

/// The cycles of one instruction as the Data Flow manual shows them: a heading, then a line for each.
std::string data_flow_table(const CycleLog& cycles, Charset charset = Charset::pierce_a);

}  // namespace ispra::simulator
