#pragma once

#include <map>

#include "simulator/debugger/history/device_record.hpp"
#include "simulator/debugger/history/journal.hpp"

namespace ispra::simulator::debugger {

/// The whole machine at one moment.
struct Snapshot {
    State state;
    DeviceRecord::Place place;
    std::uint64_t input = 0;  ///< how many bytes had been recorded by then, apart from snapshots
    StorageCopy storage;
};

/// By the number of steps that came before each.
using Snapshots = std::map<std::int64_t, Snapshot>;

/// A step that a replay could not work out: a stop, or an alteration by hand.
struct KeptStep {
    Entry entry;
    DeviceRecord::Place place;  ///< after it
};

/// What is remembered of a run: enough to repeat any stretch of it from the snapshot before that stretch.
/// Steps are numbered from 0 at the LOAD key.
class Recording {
public:
    Recording(JournalLimits limits, int storage_size);

    DeviceRecord devices;

    const Snapshots& snapshots() const { return snapshots_; }
    std::int64_t earliest() const { return snapshots_.begin()->first; }

    /// Null if that step can be worked out.
    const KeptStep* kept(std::int64_t step) const;
    Switches switches(std::int64_t step) const { return std::prev(switches_.upper_bound(step))->second; }

    /// The first step after this one that is kept, or has other switches, or follows a snapshot.
    std::int64_t next_landmark(std::int64_t step) const;

    /// Takes note of the machine before its newest step, with a snapshot if one is due. Returns how many
    /// steps may pass before the next call.
    std::int64_t prepare_for(std::int64_t step, const State& state, Core& core);
    void keep(std::int64_t step, const Entry& entry);

    /// `place` is where that step would have begun in the record of the devices.
    void forget_from(std::int64_t step, DeviceRecord::Place place);

    std::size_t bytes() const;

private:
    using KeptSteps = std::map<std::int64_t, KeptStep>;

    bool is_far_from(const Snapshots::value_type& earlier, std::int64_t step, const State& state,
                     std::uint64_t input) const;
    void thin();
    void drop_oldest();
    void forget(KeptSteps::iterator first, KeptSteps::iterator end);

    JournalLimits limits_;
    std::size_t snapshot_bytes_;
    std::int64_t spacing_;  ///< of the snapshots, in steps
    Snapshots snapshots_;
    KeptSteps kept_;
    std::map<std::int64_t, Switches> switches_;  ///< by the first step that had them
    std::size_t kept_bytes_ = 0;
    std::uint64_t kept_bytes_ever_ = 0;
};

}  // namespace ispra::simulator::debugger
