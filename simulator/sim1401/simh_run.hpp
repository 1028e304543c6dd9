#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// Carries out a SimH command file, on the machine that the options in `base` describe.
ExitStatus obey_simh_file(const SimhFile& file, simulator::RunDescription base, Session& session);

}  // namespace ispra::program
