#pragma once

#include <array>
#include <vector>

#include "simulator/devices/devices.hpp"
#include "simulator/ibm1410/channels/exchange.hpp"
#include "simulator/ibm1410/channels/tape_drive.hpp"

namespace ispra::ibm1410 {

inline constexpr int tape_units_per_channel = 10;

/// The tape units of one channel. They share the adapter, which only a rewind does without.
class TapeAdapter {
public:
    /// It adds the units that a 1401 lacks to `devices`, and names all ten for channel 1 or 2.
    TapeAdapter(simulator::Devices& devices, int channel);

    /// `M`, `L` or `U`.
    void perform(Exchange& exchange, Parity parity);

    /// Whether a tape mark or the end of a reel has been met by now. Asking resets it.
    bool take_tape_indicator(Time now);

    /// Every unit finishes what it is doing.
    void rest();

private:
    void control(Exchange& exchange, int number, Parity parity);
    void pass_record(Exchange& exchange, TapeDrive& drive, Parity parity);
    void write_mark(Exchange& exchange, TapeDrive& drive, Parity parity);
    void read(Exchange& exchange, TapeDrive& drive, Parity parity);
    void write(Exchange& exchange, TapeDrive& drive, Parity parity);
    void meet_end(const Exchange& exchange);
    void turn_on_tape_indicator(Time when) { tape_indicator_ = std::min(tape_indicator_, when); }

    std::vector<TapeDrive> drives_;
    Spell moving_;  ///< over a record, either way, without the channel
    std::array<Spell, tape_units_per_channel> rewinding_;
    Time tape_indicator_ = never;  ///< it is on from then
};

}  // namespace ispra::ibm1410
