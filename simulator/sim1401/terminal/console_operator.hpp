#pragma once

#include "simulator/run/run.hpp"
#include "simulator/sim1401/terminal/terminal.hpp"

namespace ispra::program {

/// Without a path, standard input or output serves, and is left alone until the program uses the typewriter.
struct ConsoleFiles {
    std::optional<std::string> keys;
    std::optional<std::string> log;
};

/// What the 1407 of one run leaves to that of the next.
struct ConsoleClaims {
    bool has_keys = false;
    std::ostream* log = nullptr;
};

/// Seats the user at the run's 1407.
void seat_at_console(simulator::Run& run, const ConsoleFiles& paths, ConsoleClaims& claims, OpenFiles& files,
                     Terminal& terminal);

}  // namespace ispra::program
