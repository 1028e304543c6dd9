#pragma once

#include "simulator/checker/scene.hpp"

namespace ispra::simulator::checking {

/// Finds arithmetic on letters or on characters that were never set, and carries that are lost.
void check_numbers(const Scene& scene);

/// Clears the suspicion of a lost carry, if the step looks at the overflow or makes use of it.
void follow_carries(const Scene& scene);

}  // namespace ispra::simulator::checking
