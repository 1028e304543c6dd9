#pragma once

#include "simulator/program/host/console_operator.hpp"
#include "simulator/program/host/open_files.hpp"

namespace ispra::program {

/// How the user wants to be dealt with, whatever is run.
struct Preferences {
    bool quiet = false;
    ConsoleChoices console;
};

/// Where the debugger's commands come from.
struct DebuggerInput {
    InputFile* script = nullptr;
    bool at_terminal = false;                                ///< after any script
    std::optional<simulator::Input> symbols = std::nullopt;  ///< a deck's map, to be read again with it
};

/// What a command line asks for.
struct Request {
    simulator::RunDescription run;
    Preferences preferences;
    std::optional<DebuggerInput> debugger;
};

/// What sets sim1401 and sim1410 apart, once their command lines have been read.
struct Simulator {
    MachineType machine;
    std::unique_ptr<simulator::AnyRun> (*make_run)(simulator::RunDescription description);

    /// What to type to follow this advice; empty if it has been typed already.
    std::string (*words_for)(const simulator::Advice& advice, const Preferences& preferences);
};

}  // namespace ispra::program
