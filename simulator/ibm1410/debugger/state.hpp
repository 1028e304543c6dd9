#pragma once

#include "simulator/debugger/history/entry.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

/// All of the processor but its storage.
struct ProcessorState {
    Registers registers;
    Indicators indicators;
    std::array<ChannelState, 2> channels;
    Counts counts;

    bool operator==(const ProcessorState&) const = default;
};

ProcessorState state_of(const Processor& cpu);
void restore(Processor& cpu, const ProcessorState& state);

/// To and from the form in which the debugger keeps the state of any machine. The d register stands in the
/// place of the 1401's A register. The `loading` and the `device_time` are left alone.
void pack(const ProcessorState& state, simulator::debugger::State& packed);
ProcessorState unpack(const simulator::debugger::State& packed);

}  // namespace ispra::ibm1410
