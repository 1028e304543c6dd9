#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

void mount_medium(Devices& devices, Mount mount, const RunDescription& description);

/// Gives it the description's chain, and this carriage tape or else the standard one.
void fit_printer(Printer& printer, const std::optional<Input>& carriage_tape,
                 const RunDescription& description, int channel = 1);

/// Gives the stream, which must be kept for as long as the reader may be used.
std::shared_ptr<std::istream> mount_paper_tape(Devices& devices, const std::optional<Input>& tape,
                                               const RunDescription& description);

}  // namespace ispra::simulator
