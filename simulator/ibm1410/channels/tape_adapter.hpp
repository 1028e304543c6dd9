#pragma once

#include <array>
#include <utility>

#include "simulator/devices/devices.hpp"
#include "simulator/ibm1410/channels/exchange.hpp"

namespace ispra::ibm1410 {

inline constexpr int tape_units_per_channel = 10;

/// The tape units of one channel. They share the adapter, which only a rewind does without.
class TapeAdapter {
public:
    explicit TapeAdapter(simulator::Devices& devices) : devices_(devices) {}

    /// `M`, `L` or `U`.
    void perform(Exchange& exchange, Parity parity);

    /// Whether a tape mark or the end of a reel has been met. Asking resets it.
    bool take_tape_indicator() { return std::exchange(tape_indicator_, false); }

    /// Every unit finishes what it is doing.
    void rest();

private:
    void control(Exchange& exchange, int number, Parity parity);
    void read(Exchange& exchange, simulator::TapeUnit& unit, Parity parity);
    void write(Exchange& exchange, simulator::TapeUnit& unit, Parity parity);
    TapeBlock pass_block(Exchange& exchange, simulator::TapeUnit& unit, Parity parity);
    void meet_end(Exchange& exchange, bool is_met);

    simulator::Devices& devices_;
    Spell backspacing_;
    std::array<Spell, tape_units_per_channel> rewinding_;
    bool tape_indicator_ = false;
};

}  // namespace ispra::ibm1410
