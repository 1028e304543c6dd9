#pragma once

#include "simulator/processor/processor.hpp"

namespace ispra::simulator::fast {

/// Covers all that an operation might store into, given the addresses that its I-phase leaves. It is not for
/// those that work a device, nor for the column-binary moves.
Positions reach_of(const Storage& storage, Op op, Address a, Address b);

}  // namespace ispra::simulator::fast
