#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// The options for starting and stopping.
std::span<const Option> running_options();

/// A session with its cards in the hopper, its media mounted and its outputs open, ready for the LOAD key.
std::unique_ptr<Session> prepare_session(const CommandLine& line, OpenFiles& files);

/// Presses the key that --load names. Empty if all went well.
std::optional<simulator::Stop> press_load(Session& session);

/// Loads, runs, and presses START as often as --continue says.
ExitStatus run_plainly(Session& session);

}  // namespace ispra::program
