#pragma once

#include "simulator/debugger/history/recording.hpp"
#include "simulator/debugger/history/runner.hpp"

namespace ispra::simulator::debugger {

/// A second processor that repeats any part of a run from its recording, and touches no device.
class Replica final : public Runner {
public:
    Replica(std::unique_ptr<Core> spare, const Recording& recording);

    /// How many steps of the run lie behind it.
    std::int64_t position() const { return position_; }
    DeviceRecord::Place place() const { return place_; }

    /// Goes to any position that the recording reaches. It then holds nothing of what comes later.
    void seek(std::int64_t position);

    /// Repeats the next step.
    Entry repeat();

    /// The cycles of the next instruction, with the devices left out. The replica is then nowhere.
    CycleLog rehearse();

    /// Goes on towards `end`, as far as the next landmark of the recording or until `lookout` stops it.
    Stretch run_towards(std::int64_t end, const Lookout& lookout);

    /// Looks through one stretch that ends at `end`. Called again from its start, it takes a longer one.
    Search search_before(std::int64_t end, const Lookout& lookout);

private:
    static constexpr std::int64_t nowhere = -1;

    const Snapshots::value_type& snapshot_before(std::int64_t position) const;
    void run_to(std::int64_t end);
    void set_switches();
    const Entry& redo_kept(const KeptStep& kept);

    void perform(const std::function<void()>& work) override;
    bool answer(const std::function<bool()>& test) override;

    std::unique_ptr<Core> spare_;
    const Recording& recording_;
    std::int64_t position_ = nowhere;
    DeviceRecord::Place place_;

    /// Taken on the way to the latest positions that were sought, and ever closer together towards them.
    /// So going back step by step seldom has far to replay.
    Snapshots nearby_;
};

}  // namespace ispra::simulator::debugger
