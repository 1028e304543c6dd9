#pragma once

#include "simulator/program/request.hpp"

namespace ispra::program {

/// A SimH command file.
struct SimhFile {
    simulator::Input commands;
    std::vector<std::string> arguments;  ///< its own path, and then its %1 to %9
};

struct Request1401 : Request {
    std::optional<SimhFile> simh;  ///< in place of the run's cards
};

/// Opens the files that the arguments name. Empty once a request for help has been answered.
std::optional<Request1401> read_options(const std::vector<std::string>& arguments, OpenFiles& files);

/// What to type to follow this advice; empty if it has been typed already.
std::string words_for(const simulator::Advice& advice, const Preferences& preferences);

}  // namespace ispra::program
