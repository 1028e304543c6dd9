#pragma once

#include <deque>
#include <functional>

#include "simulator/debugger/history/kept_entries.hpp"
#include "simulator/debugger/history/replica.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::simulator::debugger {

struct JournalLimits {
    std::int64_t entries = 10'000'000;
    std::size_t bytes = 224'000'000;  ///< for the closed chapters; the open one takes at most 32 MB more
    std::size_t chapter_entries = 4096;
};

/// Moves the machine forwards and backwards through its run. Only new ground reaches the devices.
///
/// The run is cut into chapters. Each holds a copy of storage at its start, and those entries that cannot be
/// worked out again from that: input and output, stops, and alterations. Only the chapter that the machine is
/// in is held in full, so long fields cost no more to remember than short ones.
///
/// An entry that is returned is valid until the next call that is not const.
class Journal {
public:
    using Explain = std::function<std::string(const Stop&)>;

    /// Begins with the machine as it is.
    Journal(Machine& machine, Explain explain, JournalLimits limits = {});

    const State& now() const { return done_ == 0 ? chapters_[open_].start : entries_[done_ - 1].after; }

    /// How many entries lie behind this moment, and how many have been undone and lie ahead.
    std::int64_t behind() const { return position_ - earliest_; }
    std::int64_t ahead() const { return latest_ - position_; }

    /// How many entries there have been since the beginning, whether or not the oldest are still held.
    std::int64_t position() const { return position_; }
    bool reaches_beginning() const { return earliest_ == 0; }

    /// The entry that `forward` would replay; null if it would run the machine.
    const Entry* upcoming();

    /// Replays the next entry if there is one, and otherwise runs the machine for an instruction.
    const Entry& forward();

    /// The same, and gives the instruction's cycles.
    const Entry& forward(CycleLog& cycles);

    /// The entry that `back` would undo. There must be one.
    const Entry& previous();
    const Entry& back();

    /// Goes to that position, or as near as the record reaches.
    void seek(std::int64_t position);
    void go_to_earliest();
    void go_to_latest();

    /// Lets `change` alter storage and registers, as an entry of its own. What lay ahead is forgotten.
    const Entry& alter(const std::function<void(Processor&)>& change);

    void forget_ahead();

    /// Whether a device did any work in the entries ahead.
    bool devices_used_ahead() const { return latest_device_time_ != now().device_time; }

    std::size_t bytes() const;

private:
    struct Chapter {
        State start;
        Cells storage;
        std::size_t length = 0;
        KeptEntries kept;

        std::size_t bytes() const { return sizeof(Chapter) + storage.size() + kept.bytes(); }
    };

    const Entry& run_instruction();
    const Entry& replay();
    const Entry& append(Entry entry, bool keep);
    void make_room();
    void begin_chapter(const State& start);
    void open(std::size_t chapter);

    Machine& machine_;
    Explain explain_;
    JournalLimits limits_;
    Replica replica_;
    CycleLog cycles_;

    std::deque<Chapter> chapters_;
    std::size_t open_ = 0;
    std::vector<Entry> entries_;    ///< all those of the open chapter
    std::size_t open_changes_ = 0;  ///< in `entries_`
    std::size_t done_ = 0;          ///< how many of `entries_` lie behind
    Entry refused_;                 ///< an instruction that had to wait, and so left no trace

    // Counted in entries from the beginning of the run.
    std::int64_t earliest_ = 0;
    std::int64_t position_ = 0;
    std::int64_t latest_ = 0;
    Microseconds latest_device_time_{};
};

}  // namespace ispra::simulator::debugger
