#pragma once

// A run keeps its description, so that another can be made from the same files.

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// The description to keep, which lets go of each medium that it can get again.
RunDescription without_reopened_media(RunDescription given);

/// The kept description, ready for a new run. Throws RunRefused if a file can be read only once.
RunDescription reopened(RunDescription kept);

}  // namespace ispra::simulator
