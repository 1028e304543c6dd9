#pragma once

#include <chrono>
#include <functional>
#include <limits>
#include <optional>
#include <vector>

#include "simulator/ibm1410/channels/channels.hpp"

namespace ispra::ibm1410 {

class Machine;

/// Sees every instruction of a run, and every interrupt. While there is one, the machine goes step by step.
class Observer {
public:
    Observer() = default;
    Observer(const Observer&) = delete;
    Observer& operator=(const Observer&) = delete;
    virtual ~Observer() = default;

    /// I addresses the instruction.
    virtual void before_instruction(const Machine& /*machine*/) {}
    virtual void after_instruction(const Machine& /*machine*/, const std::optional<Stop>& /*stop*/) {}
};

/// A 1410 system: the processor, two channels with their devices, and the keys on the console.
///
/// A file that turns out to be unreadable, unwritable or damaged throws InputError from any of the keys.
class Machine {
public:
    static constexpr std::int64_t no_limit = std::numeric_limits<std::int64_t>::max();

    explicit Machine(int storage_size = largest_storage) : cpu(storage_size, channels) {}

    Channels channels;
    Processor cpu;

    /// Those of channel 1 or 2, with tape units 0 to 9. The console is channel 1's. A printer without paper
    /// is not ready, and neither is a punch whose stackers are not connected.
    Devices& devices(int channel = 1) { return channels[channel].devices; }
    const Devices& devices(int channel = 1) const { return channels[channel].devices; }

    /// Reads the first record from the card reader, or from tape unit 0, without starting. Empty if all went
    /// well.
    std::optional<Stop> load_cards();
    std::optional<Stop> load_tape();

    /// The START key. Runs until the machine stops, or has carried out `limit` instructions in all.
    Stop run(std::int64_t limit = no_limit);

    /// One instruction, or one interrupt.
    std::optional<Stop> step();

    /// A run goes in turns. At the end of each, a program in alert mode is told of the INQUIRY REQUEST key.
    /// These two are for the debugger, which takes the turns itself.
    static std::int64_t end_of_turn(std::int64_t instructions);
    static std::optional<Stop> look_for_inquiry(Processor& cpu);

    /// Chooses the reader, punch, printer or paper tape reader of a channel to ask for priority, or none.
    void set_priority_switch(int channel, std::optional<Unit::Kind> device) {
        channels[channel].synchronizer.priority_switch = device;
    }

    /// The observer must outlive its last run.
    void add_observer(Observer& observer) { observers_.push_back(&observer); }
    bool is_observed() const { return !observers_.empty(); }

    /// `run` calls this many times a second, and stops as interrupted when it returns false.
    void attend(std::function<bool()> may_go_on) { may_go_on_ = std::move(may_go_on); }

    /// The unit that last stopped the machine, by not being ready or by being read-only.
    std::optional<Unit> refusing_unit() const { return channels.refusing_unit(); }

    /// How long a real 1410 would have taken, with its waits for the devices.
    std::chrono::duration<double> elapsed() const { return cpu.counts.time; }

private:
    std::optional<Stop> take_turn(std::int64_t end);
    std::optional<Stop> noticing_halt(std::optional<Stop> stop);

    std::vector<Observer*> observers_;
    std::function<bool()> may_go_on_;
};

}  // namespace ispra::ibm1410
