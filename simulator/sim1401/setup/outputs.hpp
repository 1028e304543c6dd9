#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// The options for the printer, the punch and the reports on a run.
std::span<const Option> output_options();

/// Sets up the printer. The cetis model is equipped after this.
void fit_printer(Session& session);

struct Outputs {
    std::ostream* paper;
    std::function<void(std::string_view line)> punch;  ///< the normal punch pocket
};

/// Opens every output and connects the devices to them. Call it last, so that a mistake found earlier leaves
/// no new files.
Outputs open_outputs(Session& session);

}  // namespace ispra::program
