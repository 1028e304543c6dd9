#pragma once

#include <algorithm>
#include <functional>

#include "simulator/debugger/history/architecture.hpp"

namespace ispra::simulator::debugger {

/// Stands between a processor and its devices. It may pass a request on, or answer it from a record.
class DeviceTap {
public:
    DeviceTap() = default;
    DeviceTap(const DeviceTap&) = delete;
    DeviceTap& operator=(const DeviceTap&) = delete;
    virtual ~DeviceTap() = default;

    /// `work` has the real devices do something, which may alter storage and anything in a State.
    virtual void perform(const std::function<void()>& work) = 0;

    /// `test` asks them a question, and alters neither.
    virtual bool answer(const std::function<bool()>& test) = 0;

    /// Told of what a device has read, just before it goes into storage.
    virtual void before_deposit(Address first, std::span<const Cell> cells) = 0;
};

/// How a quick run ended.
struct QuickRun {
    std::int64_t steps = 0;  ///< not counting one that ended in a stop
    std::optional<Stop> stop = {};
    bool wrote_watched = false;  ///< the last step stored a field at a watched position
};

/// A processor and its storage, as the debugger drives them.
class Core {
public:
    Core() = default;
    Core(const Core&) = delete;
    Core& operator=(const Core&) = delete;
    virtual ~Core() = default;

    /// Both stay valid for as long as the machine lasts.
    virtual StorageView storage() const = 0;
    virtual std::span<Cell> cells() = 0;

    /// These two leave out the state's `loading` and `device_time`, of which a processor knows nothing.
    virtual void read(State& state) const = 0;
    virtual void restore(const State& state) = 0;

    /// Null if the machine has no sense switches.
    virtual Switches* switches() = 0;

    /// Sends all dealings with devices through `tap`; null ends that.
    virtual void connect(DeviceTap* tap) = 0;

    /// Stores what a device would.
    virtual void deposit(Address first, std::span<const Cell> cells) = 0;

    /// One instruction, or one interrupt.
    virtual std::optional<Stop> step() = 0;

    /// The same, and gives its changes, and its storage cycles.
    virtual std::optional<Stop> step(Changes& changes, CycleLog& cycles) = 0;

    /// Completes the entry for the step that was taken last, with its length and what it did to the loading.
    virtual void describe_step(Entry& entry) const = 0;

    /// Where the last `step` stored a field, whether or not that changed anything. Devices and the
    /// instructions that set and clear word marks store none.
    virtual Positions take_written() = 0;

    /// Readies `run`, and says whether it can be used at present.
    virtual bool set_traps(std::span<const Address> instructions, std::span<const Positions> watched) = 0;

    /// Takes up to that many steps quickly, or fewer if they are seen to have used up `time`. It returns
    /// before a trapped instruction and before a loader. Unless a device does the writing, it also returns
    /// just before or just after a step that writes a watched position.
    virtual QuickRun run(std::int64_t steps, Cycles time) = 0;

    /// For a tap to call. `run` returns as soon as that instruction is complete.
    virtual void end_run() = 0;
};

inline void copy_into(Core& core, StorageView storage) {
    std::ranges::copy(storage.cells(), core.cells().begin());
}

inline void redo(Core& core, const Entry& entry) {
    for (const Change change : entry.changes) core.cells()[change.position] = change.after;
    core.restore(entry.after);
}

/// The machine that is being debugged: a Core with real devices.
class Target {
public:
    Target() = default;
    Target(const Target&) = delete;
    Target& operator=(const Target&) = delete;
    virtual ~Target() = default;

    virtual Core& core() = 0;

    /// A second processor of the same model, which has no devices but a tap.
    virtual std::unique_ptr<Core> make_spare() const = 0;

    /// The LOAD key, without starting. Empty if all went well.
    virtual std::optional<Stop> load() = 0;
    virtual std::string explain(const Stop& stop, const SourceMap& source) const = 0;

    /// These two never go back.
    virtual Microseconds device_time() const = 0;
    virtual std::int64_t cards_read() const = 0;

    /// The clock has been put back, so no device may stay busy until a time that it worked out before.
    virtual void settle_devices() {}

    /// Only for a machine that has the command `plant`.
    virtual void plant_fault(Light /*unit*/) {}
};

}  // namespace ispra::simulator::debugger
