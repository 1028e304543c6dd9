#include "simulator/ibm1410/debugger/cycles.hpp"

#include <algorithm>

namespace ispra::ibm1410 {
namespace {

struct SamePhase {
    Phase of_access;
    simulator::Phase of_cycle;
};

constexpr auto same_phases = std::to_array<SamePhase>({{Phase::instruction, simulator::Phase::instruction},
                                                       {Phase::index, simulator::Phase::index},
                                                       {Phase::a, simulator::Phase::a},
                                                       {Phase::b, simulator::Phase::b},
                                                       {Phase::transfer, simulator::Phase::transfer}});

}  // namespace

simulator::CycleLog as_cycles(const AccessLog& accesses) {
    simulator::CycleLog cycles;
    cycles.reserve(accesses.size());
    for (const Access& access : accesses) {
        const auto phase = std::ranges::find(same_phases, access.phase, &SamePhase::of_access)->of_cycle;
        cycles.push_back({phase, access.address, access.before, access.after});
    }
    return cycles;
}

AccessLog as_accesses(const simulator::CycleLog& cycles) {
    AccessLog accesses;
    for (const simulator::StorageCycle& cycle : cycles) {
        const Phase phase = std::ranges::find(same_phases, cycle.phase, &SamePhase::of_cycle)->of_access;
        const bool stores = phase == Phase::transfer || cycle.stored != cycle.b_register;
        accesses.push_back({phase, cycle.star, cycle.b_register, cycle.stored, stores});
    }
    return accesses;
}

}  // namespace ispra::ibm1410
