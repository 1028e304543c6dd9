#pragma once

#include "simulator/compatibility/debugger/entry.hpp"

namespace ispra::simulator::debugger {

/// A second processor, with no devices, on which instructions can be carried out again without consequence.
class Understudy final : private InputOutput {
public:
    explicit Understudy(Model model);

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
