#pragma once

#include "simulator/monitor/control_card.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

void mount_medium(Devices& devices, Mount mount, const RunDescription& description);

/// A tape that the card names is a scratch tape if it has no reel, and a reel on any other unit is taken off.
void match_tapes_to(const ControlCard& control, Devices& devices, const RunDescription& description);

}  // namespace ispra::simulator
