#pragma once

#include <functional>

#include "simulator/debugger/history/target.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::simulator::debugger {

/// Past either of the first two, the oldest part of the run is forgotten.
struct JournalLimits {
    std::int64_t entries = Machine::no_limit;
    std::size_t bytes = 176'000'000;     ///< it may go over by a sixteenth, and needs a few MB to work in
    std::size_t chapter_entries = 4096;  ///< between snapshots, until there are so many that they are thinned
};

/// What a quick run must not pass by. The two lists say where the two tests could be true, and elsewhere they
/// may not be asked. They are asked at every step of a loader, and at every stop or alteration in a replay.
struct Lookout {
    std::vector<Address> instructions = {};  ///< for `stops_at`
    std::vector<Positions> positions = {};   ///< for `stops_after`

    /// The processor stands before an instruction.
    std::function<bool(const State&, const MachineView&)> stops_at = [](const State&, const MachineView&) {
        return false;
    };

    /// The processor has taken this step. The entry is sure to hold only its author, the state after it, any
    /// stop, and its changes to `positions`.
    std::function<bool(const Entry&, const MachineView&)> stops_after = [](const Entry&, const MachineView&) {
        return false;
    };

    /// Whether an instruction that stores into `positions` what they hold already is to count as changing
    /// them.
    bool sees_rewrites = false;
};

/// An entry, with the state on its earlier side.
struct Transition {
    State before;
    Entry entry;
};

/// The outcome of looking back through one stretch of the run.
struct Search {
    std::int64_t position =
        0;  ///< before the last step that the lookout asks for, or else before the stretch
    bool is_found = false;
};

class Recorder;
class Recording;
class Replica;

/// Moves the machine forwards and backwards through its run. Only new ground reaches the devices.
///
/// It keeps a snapshot now and then, what the devices deliver, and each stop and alteration. Any other moment
/// is worked out by replaying from the snapshot before it, and only a step that is asked for is taken singly.
///
/// An entry that is returned is valid until the next call that is not const.
class Journal {
public:
    using Explain = std::function<std::string(const Stop&)>;

    /// Begins with the machine as it is.
    Journal(std::shared_ptr<Target> target, Explain explain, JournalLimits limits = {});
    Journal(Machine& machine, Explain explain, JournalLimits limits = {});
    Journal(const Journal&) = delete;
    Journal& operator=(const Journal&) = delete;
    ~Journal();

    const State& now() const { return now_; }

    /// How many entries there have been since the beginning, whether or not the oldest are still held.
    std::int64_t position() const { return position_; }

    /// How many entries lie behind this moment, and how many have been undone and lie ahead.
    std::int64_t behind() const;
    std::int64_t ahead() const { return latest_ - position_; }
    bool reaches_beginning() const { return behind() == position_; }

    /// The entry that `forward` would replay; null if it would run the machine.
    const Entry* upcoming();

    /// Replays the next entry if there is one, and otherwise runs the machine for an instruction.
    const Entry& forward();

    /// The same, and gives the instruction's cycles.
    const Entry& forward(CycleLog& cycles);

    /// Goes forwards quickly for a moment, though not over new ground beyond that count of instructions.
    /// Returns the last step if it ended the run, by a new stop or because of `lookout`; otherwise null.
    const Transition* run(const Lookout& lookout, std::int64_t instruction_limit = Machine::no_limit);

    /// The entry that `back` would undo. There must be one.
    const Entry& previous() { return recall(position_ - 1).entry; }
    const Entry& back();

    /// The step that follows a position. The record must hold it.
    const Transition& recall(std::int64_t position);

    /// Looks through a stretch of the steps before `end`, of which there must be one. Nothing moves.
    Search search_before(std::int64_t end, const Lookout& lookout);

    /// Goes to that position, or as near as the record reaches.
    void seek(std::int64_t position);
    void go_to_earliest() { seek(0); }
    void go_to_latest() { seek(latest_); }

    /// Lets `change` alter storage and registers, as an entry of its own. What lay ahead is forgotten.
    const Entry& alter(const std::function<void()>& change);

    /// The same for a 1401, whose processor it hands over.
    const Entry& alter(const std::function<void(Processor&)>& change);

    /// The same for what a job's monitor does to begin loading the program with that number.
    const Entry& begin_program(std::uint16_t program, const std::function<void()>& change);

    void forget_ahead();

    /// Whether a device did any work in the entries ahead.
    bool devices_used_ahead() const { return latest_device_time_ != now().device_time; }

    std::size_t bytes() const;

private:
    const Transition* run_new_ground(const Lookout& lookout, std::int64_t most_steps);
    Entry entry_for_change(const std::function<void()>& change);
    const Transition& append(Entry entry, const std::optional<Stop>& stop);
    void advance(std::int64_t steps, const State& state);
    void follow_replica();

    std::shared_ptr<Target> target_;
    Core& core_;
    Explain explain_;
    std::unique_ptr<Recording> recording_;
    std::unique_ptr<Recorder> recorder_;
    std::unique_ptr<Replica> replica_;

    State now_;
    std::int64_t position_ = 0;
    std::int64_t latest_ = 0;
    Microseconds latest_device_time_{};

    Transition last_;                      ///< the step that was last taken or recalled
    std::optional<std::int64_t> last_at_;  ///< the position before it, if it is part of the run
};

}  // namespace ispra::simulator::debugger
