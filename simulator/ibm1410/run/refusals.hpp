#pragma once

#include "simulator/run/description.hpp"

namespace ispra::ibm1410 {

/// Gives the description back, or throws RunRefused if it asks for something that no 1410 has.
simulator::RunDescription fit_for_1410(simulator::RunDescription description);

}  // namespace ispra::ibm1410
