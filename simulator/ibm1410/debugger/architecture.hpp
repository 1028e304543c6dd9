#pragma once

#include "simulator/debugger/history/architecture.hpp"
#include "simulator/ibm1410/processor/storage.hpp"

namespace ispra::ibm1410 {

/// The storage, with the 1410's rules for reading what it holds.
simulator::debugger::StorageView view_of(const Storage& storage);

}  // namespace ispra::ibm1410
