#pragma once

#include "simulator/cetis/cetis.hpp"
#include "simulator/monitor/control_card.hpp"
#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// The options that say which machine this is, and how its switches are set.
std::span<const Option> processor_options();

/// Empty unless the model is cetis, as it is by default for a job.
std::optional<simulator::CetisOptions> chosen_cetis(const CommandLine& line,
                                                    const simulator::ControlCard* job = nullptr);

simulator::Model chosen_model(const CommandLine& line, const std::optional<simulator::CetisOptions>& cetis);

simulator::Switches chosen_switches(const CommandLine& line);

}  // namespace ispra::program
