#pragma once

#include "simulator/debugger/history/device_record.hpp"
#include "simulator/debugger/history/runner.hpp"

namespace ispra::simulator::debugger {

/// Runs the real machine over new ground, and records what its devices deliver.
class Recorder final : public Runner {
public:
    Recorder(Target& target, DeviceRecord& record)
        : Runner(target.core()), target_(target), record_(record) {}

    /// The machine must stand at `from`.
    Entry step_from(const State& from, std::optional<Stop>& stop);

    /// Takes at most that many steps, and fewer if they would take long.
    Stretch run_from(const State& from, std::int64_t steps, const Lookout& lookout);

private:
    class Connection;

    void perform(const std::function<void()>& work) override;
    bool answer(const std::function<bool()>& test) override;
    void before_deposit(Address first, std::span<const Cell> cells) override;

    Target& target_;
    DeviceRecord& record_;
    Microseconds time_forgotten_{};  ///< the devices' clocks do not go back, so they may be ahead of ours
    std::uint64_t pause_at_ = 0;     ///< in the record's bytes
};

}  // namespace ispra::simulator::debugger
