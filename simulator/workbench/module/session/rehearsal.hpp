#pragma once

#include "simulator/workbench/module/session/session.hpp"

namespace ispra::workbench {

/// One instruction as it is carried out, with the machine as it stood before.
struct Rehearsal {
    StepNumber step;
    debugger::State before;
    debugger::StorageCopy storage;
    simulator::CycleLog cycles = {};
    debugger::Changes changes = {};
    std::chrono::duration<double> time = {};
};

/// These leave the machine and its devices as they are. Each is empty if that step is no instruction.
std::optional<Rehearsal> rehearse_next(Session& session);
std::optional<Rehearsal> rehearse_last(Session& session);

}  // namespace ispra::workbench
