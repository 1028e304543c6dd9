#pragma once

#include "simulator/debugger/history/journal.hpp"
#include "simulator/fast/fast_engine.hpp"

namespace ispra::simulator::debugger {

/// How a run of steps ended.
struct Stretch {
    std::int64_t steps = 0;    ///< not counting one that ended in a stop
    bool stops_after = false;  ///< the lookout's answers, for the last step
    bool stops_at = false;     ///< and for where that led
    std::optional<Stop> stop = {};

    bool is_noticed() const { return stops_after || stops_at; }
};

/// Drives a processor, on the fast engine wherever nothing has to be seen. It stands between the processor
/// and its devices, which are the real ones for a Recorder and their record for a Replica.
class Runner : protected InputOutput {
public:
    State state() const { return {cpu_.registers, cpu_.indicators, loading_, cpu_.counts, device_time_}; }

    /// Of the last instruction that `step` carried out.
    const CycleLog& cycles() const { return cycles_; }

protected:
    explicit Runner(Processor& cpu) : cpu_(cpu) {}

    void set_state(const State& state);

    /// One instruction, cycle by cycle. The entry does not hold the stop.
    Entry step(std::optional<Stop>& stop);

    /// Ends early at a stop, at what `lookout` asks for, or once it is seen to have used up `time`.
    Stretch run(std::int64_t steps, Cycles time, const Lookout& lookout);

    /// For `perform` to call. The run ends with that instruction.
    void end_run();

    void before_deposit(const Processor& cpu, Address first, std::span<const Cell> cells) override;

    virtual bool may_run_fast() const = 0;
    virtual std::optional<Stop> carry_out() = 0;

    Microseconds device_time_{};

private:
    bool prepare_engine(const Lookout& lookout);
    void run_fast(Stretch& stretch, std::int64_t steps, Cycles time, const Lookout& lookout);
    void run_one(Stretch& stretch, const Lookout& lookout);

    Processor& cpu_;
    Loading loading_;
    CycleLog cycles_;
    std::optional<FastEngine> engine_;
    Traps traps_;
    bool is_in_engine_ = false;
    bool is_ending_ = false;
    Changes delivered_;  ///< by a device, to watched positions, while in the engine
};

}  // namespace ispra::simulator::debugger
