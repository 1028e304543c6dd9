#pragma once

// The lights on a console.

#include <string>
#include <vector>

#include "simulator/processor/registers.hpp"
#include "simulator/processor/stop.hpp"

namespace ispra::simulator {

struct Lamp {
    std::string_view label;
    bool is_on = false;
    bool is_alarm = false;
};

struct LampRow {
    std::string label;
    std::vector<Lamp> lamps;
};

/// The check bit, the zones, the digit bits and the word mark.
LampRow bit_lamps(std::string label, Cell cell);

/// The decimal digits of an address, each as its 8, 4, 2 and 1 bits.
std::vector<LampRow> address_lamps(Address address);

/// The outcome of the last comparison, and overflow.
LampRow logic_lamps(const Indicators& indicators);

/// The 1401's units that check themselves. `stop` is null if the machine has not stopped.
LampRow check_lamps(const Stop* stop);

}  // namespace ispra::simulator
