#pragma once

#include "simulator/debugger/history/entry.hpp"

namespace ispra::simulator::debugger {

/// A second processor, with no devices, on which instructions can be carried out again without consequence.
class Replica final : private InputOutput {
public:
    explicit Replica(Model model);

    /// Whether it would do just what the real one did: the instruction asks nothing of a device or switch.
    static bool can_repeat(const Instruction& instruction);

    /// Carries out the next instruction from `state`, on its own storage.
    Entry repeat(const State& state);

    Processor& cpu() { return cpu_; }
    const CycleLog& cycles() const { return cycles_; }

private:
    void perform(Processor& /*cpu*/) override {}
    bool test_indicator(Character /*d*/) override { return false; }

    Processor cpu_;
    CycleLog cycles_;
};

}  // namespace ispra::simulator::debugger
