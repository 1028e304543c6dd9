#pragma once

#include "simulator/program/session.hpp"
#include "simulator/sim1401/options.hpp"

namespace ispra::program {

/// Carries out a SimH command file, on the machine that the options in `base` describe.
ExitStatus obey_simh_file(const SimhFile& file, simulator::RunDescription base, Session& session);

}  // namespace ispra::program
