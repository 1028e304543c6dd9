#pragma once

#include "simulator/devices/console.hpp"
#include "simulator/ibm1410/channels/exchange.hpp"

namespace ispra::ibm1410 {

/// The typewriter of the 1415 console, which is on channel 1.
class ConsoleAdapter {
public:
    explicit ConsoleAdapter(simulator::Console& console) : console_(console) {}

    void perform(Exchange& exchange);

    /// Asks the operator whether the INQUIRY REQUEST key is down. The request stands until the next read.
    bool look_for_request(Processor& cpu);

    /// The same where the program has not asked, so that an operator who has gone does not stop it.
    void glance_for_request(Processor& cpu);

    void rest() { returning_ = {}; }

private:
    void read(Exchange& exchange);
    void write(Exchange& exchange);

    simulator::Console& console_;
    Spell returning_;  ///< the carriage
};

}  // namespace ispra::ibm1410
