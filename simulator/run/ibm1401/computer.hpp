#pragma once

#include "simulator/monitor/control_card.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Empty unless the model is cetis.
std::optional<CetisOptions> chosen_cetis(const RunDescription& description,
                                         const std::optional<ControlCard>& control);

/// Throws RunRefused if the model cannot be had as described.
Model chosen_model(const RunDescription::Computer& computer, const std::optional<CetisOptions>& cetis);

/// Sets up the printer and the tape units, and storage as the model has it at first.
void equip(Machine& machine, const RunDescription& description, const std::optional<CetisOptions>& cetis);

/// A tape that the card names is a scratch tape if it has no reel, and a reel on any other unit is taken off.
void match_tapes_to(const ControlCard& control, Devices& devices, const RunDescription& description);

}  // namespace ispra::simulator
