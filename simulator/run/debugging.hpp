#pragma once

#include "simulator/debugger/debugger.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {

/// What a debugger needs to know of a run: how to load it, its encodings and its limit.
debugger::Surroundings debugger_settings(Run& run, std::ostream& replies);

}  // namespace ispra::simulator
