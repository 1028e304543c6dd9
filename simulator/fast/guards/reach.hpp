#pragma once

#include "simulator/fast/guards/claims.hpp"

namespace ispra::simulator::fast {

/// Whether an operation might, given the addresses that its I-phase leaves. It is not for those that work a
/// device, nor for the column-binary moves.
bool may_store_into_watched(const Claims& claims, const Storage& storage, Op op, Address a, Address b);

}  // namespace ispra::simulator::fast
