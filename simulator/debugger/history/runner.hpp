#pragma once

#include "simulator/debugger/history/journal.hpp"
#include "simulator/debugger/history/target.hpp"

namespace ispra::simulator::debugger {

/// How a run of steps ended.
struct Stretch {
    std::int64_t steps = 0;    ///< not counting one that ended in a stop
    bool stops_after = false;  ///< the lookout's answers, for the last step
    bool stops_at = false;     ///< and for where that led
    std::optional<Stop> stop = {};

    bool is_noticed() const { return stops_after || stops_at; }
};

/// Drives a processor, quickly wherever nothing has to be seen. It stands between the processor and its
/// devices, which are the real ones for a Recorder and their record for a Replica.
class Runner : protected DeviceTap {
public:
    const State& state() const { return state_; }
    StorageView storage() const { return storage_; }
    MachineView view() const { return {storage_, state_.all_registers()}; }

    /// Of the last instruction that `step` carried out.
    const CycleLog& cycles() const { return cycles_; }

    /// The entry for the step from `before` that has just been taken, without its changes.
    Entry entry_since(const State& before) const;

protected:
    explicit Runner(Core& core) : core_(core), storage_(core.storage()) {}

    void set_state(const State& state);

    /// One step, with all its changes. The entry does not hold the stop.
    Entry step(std::optional<Stop>& stop);

    /// Ends early at a stop, at what `lookout` asks for, or once it is seen to have used up `time`.
    Stretch run(std::int64_t steps, Cycles time, const Lookout& lookout);

    /// For `perform` to call. The run ends with that instruction.
    void end_run();

    void before_deposit(Address first, std::span<const Cell> cells) override;

    Core& core_;
    State state_;  ///< while the core is at work, only the loading and the devices' time are up to date

private:
    void run_fast(Stretch& stretch, std::int64_t steps, Cycles time, const Lookout& lookout);
    void run_one(Stretch& stretch, const Lookout& lookout);
    void watch(const std::vector<Positions>& watched);
    void find_watched_changes(Changes& changes);

    StorageView storage_;
    CycleLog cycles_;
    bool is_running_fast_ = false;
    bool is_ending_ = false;
    std::vector<Positions> watched_;
    Cells seen_;  ///< by address: what the watched positions held when they were last looked at
};

}  // namespace ispra::simulator::debugger
