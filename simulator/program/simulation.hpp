#pragma once

#include "simulator/program/session.hpp"

namespace ispra::program {

/// Runs the program to its end, or under the debugger if that was asked for.
ExitStatus carry_out(Request request, Session& session);

using Simulation = ExitStatus (*)(const std::vector<std::string>& arguments, OpenFiles& files);

/// The body of a simulator's `main`, which also deals with the ways in which a run can fail to begin.
int run_simulator(MachineType machine, int argc, char** argv, Simulation simulate);

}  // namespace ispra::program
