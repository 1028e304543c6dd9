#pragma once

// The instructions for the 1402 and 1403, which are wired to fixed areas of storage.

#include "simulator/devices/devices.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// Op codes 1 to 7.
/// The line goes before the card, so an instruction that has `waited_for_card` has printed it already.
void read_print_punch(Processor& cpu, Devices& devices, bool waited_for_card);

void read_card(Processor& cpu, CardReader& reader, CardMode mode);
void start_feed(Processor& cpu);
void select_stacker(Processor& cpu, Devices& devices);
void control_carriage(Processor& cpu, Printer& printer);

}  // namespace ispra::simulator
