#pragma once

// Entries and states in terms of the 1401's own processor.

#include "simulator/debugger/history/entry.hpp"

namespace ispra::simulator::debugger {

/// The entry for the instruction that `cpu` has just carried out from `before`, logging these `cycles`.
Entry entry_for(const Processor& cpu, const State& before, const CycleLog& cycles);

void restore(Processor& cpu, const State& state);
void redo(Processor& cpu, const Entry& entry);

/// "compare high, overflow off".
std::string indicators_text(const Indicators& indicators);

}  // namespace ispra::simulator::debugger
