#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// Seats the user at the 1407: on the files that --console and --console-log name, or else on standard input
/// and output, which are left alone until the program uses the typewriter.
void connect_console(Session& session);

}  // namespace ispra::program
