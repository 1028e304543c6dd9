#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "common/ibm1410/instruction.hpp"
#include "simulator/ibm1410/processor/access_log.hpp"
#include "simulator/ibm1410/processor/channel_state.hpp"
#include "simulator/ibm1410/processor/registers.hpp"
#include "simulator/ibm1410/processor/storage.hpp"
#include "simulator/processor/stop.hpp"

namespace ispra::ibm1410 {

using simulator::Cause;
using simulator::Stop;
using simulator::stop_machine;

class Decoder;
class Processor;
struct Decoded;

/// All that the processor knows of the devices. When it calls, the instruction has been fetched and its time
/// spent: I is past it, and A, B and d are loaded. Either call may use `stop_machine`, and may change the
/// processor's public members, but storage only through `deposit` and the clock only through `wait`.
class InputOutput {
public:
    InputOutput() = default;
    InputOutput(const InputOutput&) = delete;
    InputOutput& operator=(const InputOutput&) = delete;
    virtual ~InputOutput() = default;

    /// Carries out `M`, `L`, `U`, `F`, `2`, `K` or `4`. The processor has found the route, cleared that
    /// channel's status and set its interlock. After a stop it puts the channel's state and the clock back.
    virtual void perform(Processor& cpu, const Instruction& instruction, Route route) = 0;

    /// Whether the device indicator that `J` names by `d` is on; false if there is none. Testing resets some.
    virtual bool test_indicator(Processor& cpu, Character d) = 0;

    /// Told of what a device has read, just before it goes into storage.
    virtual void before_deposit(const Processor& /*cpu*/, Address /*first*/,
                                std::span<const Cell> /*cells*/) {}
};

/// Where a run must return to its caller.
struct Traps {
    /// It returns before an instruction at one of these, even its first.
    std::vector<Address> instructions = {};
    /// It returns after an instruction that stores at one of these, even what was there before.
    std::vector<Address> watched = {};
};

/// A run of neighbouring positions. It is empty at first.
struct Positions {
    Address first{address_space};
    Address last{-1};

    bool empty() const { return last < first; }
    void take_in(Address address) { *this = {std::min(first, address), std::max(last, address)}; }
};

enum class Trap : std::uint8_t { none, instruction, store };

/// The 1411 processing unit. Its five public members are all of its state, and may be copied or changed
/// freely between steps and runs.
class Processor {
public:
    Processor(int storage_size, InputOutput& io);
    Processor(const Processor&) = delete;
    Processor& operator=(const Processor&) = delete;
    ~Processor();

    Storage storage;
    Registers registers;
    Indicators indicators;
    std::array<ChannelState, 2> channels;
    Counts counts;

    /// Channel 1 or 2.
    ChannelState& channel(int number) { return channels[number - 1]; }
    const ChannelState& channel(int number) const { return channels[number - 1]; }

    InputOutput& io() const { return *io_; }

    /// Puts `io` in the place of what was connected, and returns that.
    InputOutput& connect(InputOutput& io) { return *std::exchange(io_, &io); }

    /// Carries out one instruction, or takes an interrupt in its place, whatever traps are set. After any
    /// stop but a halt, I addresses that instruction again, and the counts are as they were.
    std::optional<Stop> step();

    /// Steps until the machine stops, `counts.instructions` reaches `limit`, a trap is met or `end_run` is
    /// called.
    std::optional<Stop> run(std::int64_t limit);

    /// Takes the branch that a HALT AND BRANCH left for the START key. `step` and `run` do this themselves.
    void press_start();

    /// Where the instruction being carried out begins, or the last one.
    Address instruction_address() const { return instruction_address_; }

    /// Whether the last step was an interrupt, so that its instruction was not carried out.
    bool was_interrupted() const { return interrupted_at_ == counts.instructions; }

    /// From now on each use of storage is added to `log`; null ends that.
    void log_accesses(AccessLog* log) { log_ = log; }

    void set_traps(const Traps& traps);

    /// The trap that ended the last run, or the store that the last step made at a watched position.
    Trap trap() const { return trap_; }

    /// Covers all that `step` and `deposit` have stored into since it was last asked. `run` may add to it or
    /// not.
    Positions take_stored() { return std::exchange(stored_, {}); }

    // What follows is for the channels.

    /// Stores what a device has read. Stops the machine unless it all lies within storage.
    void deposit(Address first, std::span<const Cell> cells);

    /// The processor stands idle for so long.
    void wait(Time time) {
        counts.time += time;
        counts.waited += time;
    }

    /// The run returns as soon as this instruction is complete.
    void end_run() { limit_ = 0; }

private:
    template <bool observed>
    friend class BasicScan;

    template <bool observed>
    std::optional<Stop> run_until(std::int64_t limit, bool heeds_stop_addresses);
    template <bool observed>
    void load_registers(const Decoded& decoded);
    template <bool observed>
    Address effective_address(IndexedAddress written);
    template <bool observed>
    void execute(const Instruction& instruction);
    void halt(bool then_branches);

    bool is_observed() const { return log_ != nullptr || watches_stores_; }
    bool has_trap(Address address, Trap trap) const {
        const auto at = static_cast<std::size_t>(address.value());
        return at < traps_.size() && (traps_[at] & static_cast<std::uint8_t>(trap)) != 0;
    }
    void note_reads(Phase phase, Address first, int count) {
        if (log_ != nullptr) log_reads(phase, first, count);
    }
    void note_store(Phase phase, Address address, Cell cell) {
        stored_.take_in(address);
        if (log_ != nullptr) log_store(phase, address, cell);
        if (!has_trap(address, Trap::store)) return;
        trap_ = Trap::store;
        end_run();
    }
    void log_reads(Phase phase, Address first, int count);
    void log_store(Phase phase, Address address, Cell cell);

    InputOutput* io_;
    std::unique_ptr<Decoder> decoder_;
    Address instruction_address_;
    Positions stored_;
    std::int64_t limit_ = 0;
    std::int64_t interrupted_at_ = -1;
    bool has_halted_ = false;
    AccessLog* log_ = nullptr;
    std::vector<std::uint8_t> traps_;  ///< the Trap bits of each position; empty if there are none
    bool watches_stores_ = false;
    Trap trap_ = Trap::none;
};

}  // namespace ispra::ibm1410
