#pragma once

// How a profile is shown, for either machine.

#include <chrono>
#include <iosfwd>
#include <map>

#include "simulator/machine/source_map.hpp"

namespace ispra::simulator {

struct TimeSpent {
    std::int64_t count = 0;  ///< of instructions
    std::chrono::nanoseconds in_processor{};
    std::chrono::nanoseconds in_devices{};

    TimeSpent& operator+=(const TimeSpent& other);
};

struct TimedSite {
    TimeSpent spent;
    std::string instruction;  ///< as it first ran
};

struct TimedProgram {
    const SourceMap& source;
    std::map<std::pair<Address, int>, TimedSite> sites = {};  ///< by address, then by overlay
};

/// Cheap enough to ask at every instruction.
bool is_same_program(const SymbolMap& one, const SymbolMap& other);

/// The listing of each program with counts and times, and then the totals. The loader's source need only name
/// the machine.
void write_profile_listing(std::ostream& out, const TimedProgram& loader,
                           const std::vector<TimedProgram>& programs);

}  // namespace ispra::simulator
