#pragma once

#include "simulator/ibm1410/processor/processor.hpp"
#include "simulator/machine/lamps.hpp"

namespace ispra::ibm1410 {

/// The lights of the processor's indicators.
simulator::LampRow status_lamps(const Indicators& indicators, const Registers& registers);

/// Those of channel 1 or 2, at that reading of the clock.
simulator::LampRow channel_lamps(int number, const ChannelState& channel, Time now);

}  // namespace ispra::ibm1410
