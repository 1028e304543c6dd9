#pragma once

#include "simulator/sim1401/files/open_files.hpp"
#include "simulator/sim1401/terminal/console_operator.hpp"

namespace ispra::program {

/// How the user wants to be dealt with, whatever is run.
struct Preferences {
    bool quiet = false;
    ConsoleFiles console;
};

/// Where the debugger's commands come from.
struct DebuggerInput {
    InputFile* script = nullptr;
    bool at_terminal = false;                                ///< after any script
    std::optional<simulator::Input> symbols = std::nullopt;  ///< a deck's map, to be read again with it
};

/// A SimH command file.
struct SimhFile {
    simulator::Input commands;
    std::vector<std::string> arguments;  ///< its own path, and then its %1 to %9
};

/// What a command line asks for.
struct Request {
    simulator::RunDescription run;
    Preferences preferences;
    std::optional<DebuggerInput> debugger;
    std::optional<SimhFile> simh;  ///< in place of the run's cards
};

/// Opens the files that the arguments name. Empty once a request for help has been answered.
std::optional<Request> read_options(const std::vector<std::string>& arguments, OpenFiles& files);

/// What to type to follow this advice; empty if it has been typed already.
std::string words_for(const simulator::Advice& advice, const Preferences& preferences);

}  // namespace ispra::program
