#pragma once

#include "simulator/program/request.hpp"

namespace ispra::program {

/// Opens the files that the arguments name. Empty once a request for help has been answered.
std::optional<Request> read_1410_options(const std::vector<std::string>& arguments, OpenFiles& files);

/// What to type to follow this advice; empty if it has been typed already.
std::string words_for_1410(const simulator::Advice& advice, const Preferences& preferences);

}  // namespace ispra::program
