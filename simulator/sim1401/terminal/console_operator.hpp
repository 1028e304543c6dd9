#pragma once

#include "simulator/run/run.hpp"
#include "simulator/sim1401/terminal/terminal.hpp"

namespace ispra::program {

/// Without a path, standard input or output serves, and is left alone until the program uses the typewriter.
struct ConsoleFiles {
    std::optional<std::string> keys;
    std::optional<std::string> log;
};

/// Seats the user at the run's 1407.
void seat_at_console(simulator::Run& run, const ConsoleFiles& paths, OpenFiles& files, Terminal& terminal);

}  // namespace ispra::program
