// One whole instruction. It stands here, above the processor, because it joins the I-phase to the operations.

#include "simulator/operations/operations.hpp"

namespace ispra::simulator {

template <typename IPhase>
std::optional<Stop> Processor::carry_out(IPhase i_phase) {
    const Registers registers_before = registers;
    const Counts counts_before = counts;
    try {
        i_phase();
        end_cycle();
        if (model_.rules) model_.rules->inspect(*this);
        execute(*this);
        end_cycle();
    } catch (const Stopped& stopped) {
        Stop stop = stopped.stop();
        stop.instruction = registers.i = instruction_.address;
        failed_.reset();
        end_cycle();  // so that the log is complete, and may be emptied before the next instruction
        if (outcome(stop.cause) != Outcome::error) {  // the instruction will be tried afresh
            registers = registers_before;
            counts = counts_before;
        }
        return stop;
    }
    ++counts.instructions;
    if (instruction_.op == Op::halt) return Stop{.cause = Cause::halt, .instruction = instruction_.address};
    return std::nullopt;
}

std::optional<Stop> Processor::step() {
    press_start();
    return carry_out([this] { fetch(); });
}

std::optional<Stop> Processor::step(const Fetched& fetched) {
    return carry_out([&] {
        instruction_ = fetched.instruction;
        registers = fetched.registers;
        counts.cycles += fetched.time;
    });
}

}  // namespace ispra::simulator
