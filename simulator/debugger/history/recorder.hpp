#pragma once

#include "simulator/debugger/history/device_record.hpp"
#include "simulator/debugger/history/runner.hpp"

namespace ispra::simulator::debugger {

/// Runs the real machine over new ground, and records what its devices deliver.
class Recorder final : public Runner {
public:
    Recorder(Machine& machine, DeviceRecord& record)
        : Runner(machine.cpu), machine_(machine), record_(record) {}

    /// The machine must stand at `from`.
    Entry step_from(const State& from, std::optional<Stop>& stop);

    /// Takes at most that many steps, and fewer if they would take long.
    Stretch run_from(const State& from, std::int64_t steps, const Lookout& lookout);

private:
    class Connection;

    void perform(Processor& cpu) override;
    bool test_indicator(Character d) override;
    bool may_wait_for(Character d) const override { return machine_.adapters.may_wait_for(d); }
    void before_deposit(const Processor& cpu, Address first, std::span<const Cell> cells) override;

    bool may_run_fast() const override {
        return machine_.engine() == Engine::fast && !machine_.is_observed();
    }
    std::optional<Stop> carry_out() override { return machine_.step(); }

    Machine& machine_;
    DeviceRecord& record_;
    Microseconds time_forgotten_{};  ///< the devices' clocks do not go back, so they may be ahead of ours
    std::uint64_t pause_at_ = 0;     ///< in the record's bytes
};

}  // namespace ispra::simulator::debugger
