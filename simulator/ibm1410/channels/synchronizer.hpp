#pragma once

#include <optional>

#include "simulator/devices/devices.hpp"
#include "simulator/ibm1410/channels/exchange.hpp"

namespace ispra::ibm1410 {

using simulator::Devices;

/// The 1414, which holds a buffer for each of the reader, the punch, the printer and the paper tape reader. A
/// transfer only fills or empties the buffer, and the device then works by itself.
class Synchronizer {
public:
    explicit Synchronizer(Devices& devices) : devices_(devices) {}

    /// The switch on the console that chooses one of the four to ask for priority whenever it becomes free.
    std::optional<Unit::Kind> priority_switch;

    void read_card(Exchange& exchange);
    void stack_and_feed(Exchange& exchange);
    void punch_card(Exchange& exchange);
    void print_line(Exchange& exchange);
    void control_carriage(Exchange& exchange);
    void read_paper_tape(Exchange& exchange);

    bool is_carriage_busy(Processor& cpu) const;

    /// Every device finishes what it is doing.
    void rest() { reading_ = punching_ = printing_ = moving_form_ = reading_paper_tape_ = {}; }

private:
    struct BufferedCard {
        CardCharacters characters{};
        bool is_invalid = false;
    };

    bool lacks_card(Exchange& exchange);
    BufferedCard next_card();
    void feed_card(Exchange& exchange, Character pocket);
    bool lacks_paper(Exchange& exchange) const;
    Spell start(Exchange& exchange, Unit::Kind device, Time length) const;

    Devices& devices_;
    /// A card that has been transferred, and not yet stacked. The next stays in the hopper until it is
    /// wanted.
    std::optional<BufferedCard> card_;
    bool owes_end_of_file_ = false;
    Spell reading_;
    Spell punching_;
    Spell printing_;
    Spell moving_form_;
    Spell reading_paper_tape_;
};

}  // namespace ispra::ibm1410
