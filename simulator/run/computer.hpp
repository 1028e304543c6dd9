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

}  // namespace ispra::simulator
