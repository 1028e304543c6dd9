#pragma once

#include "simulator/machine/machine.hpp"
#include "simulator/simh/units.hpp"

namespace ispra::simulator::simh {

struct Conditions {
    Units::Initial units = {};
    /// Whatever this is, the machine must have been made with Engine::cycle. Its observers see every
    /// instruction only if this is Engine::cycle too.
    Engine engine = Engine::fast;
    std::int64_t instruction_limit = Machine::no_limit;
};

/// How the machine was left.
struct Ending {
    Stop stop{Cause::halt, "the machine was not started"};
    bool at_breakpoint = false;  ///< the stop is then Cause::interrupted
};

/// Carries out a script, and completes its printer and punch files. As in SimH, the next command follows
/// whatever stops the machine; only an interrupt or the instruction limit ends the script early. A command
/// that fails throws InputError.
Ending obey(const Script& script, Machine& machine, Folder& folder, Host& host, Conditions conditions = {});

/// The encoding of the 1407 when the machine first starts, if it was `initial` before the first command.
Charset console_charset(const Script& script, Charset initial);

}  // namespace ispra::simulator::simh
