#pragma once

#include "simulator/program/host/terminal.hpp"

namespace ispra::program {

/// Without a path, standard input or output serves, and is left alone until the program uses the typewriter.
struct ConsoleChoices {
    std::optional<std::string> keys;
    std::optional<std::string> log;
    bool presses_request = true;  ///< the key, whenever a line is ready
};

/// What the console of one run leaves to that of the next.
struct ConsoleClaims {
    bool has_keys = false;
    std::ostream* log = nullptr;
};

/// Seats the user at the run's console.
void seat_at_console(simulator::AnyRun& run, const ConsoleChoices& choices, ConsoleClaims& claims,
                     OpenFiles& files, Terminal& terminal);

}  // namespace ispra::program
