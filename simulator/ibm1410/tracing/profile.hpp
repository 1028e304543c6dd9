#pragma once

#include <deque>
#include <iosfwd>

#include "simulator/ibm1410/explaining/explanation.hpp"
#include "simulator/ibm1410/explaining/loading.hpp"
#include "simulator/tracing/profile_listing.hpp"

namespace ispra::ibm1410 {

/// Counts how often each instruction is carried out, and how long a 1410 would have spent on it. A device's
/// time counts only where the processor waits for it, so what overlap hides is not shown.
class Profile final : public Observer {
public:
    /// `source` may change during the run, as one program follows another.
    Profile(Machine& machine, const SourceMap& source);

    void before_instruction(const Machine& machine) override;
    void after_instruction(const Machine& machine, const std::optional<Stop>& stop) override;

    /// The listing of each program with counts and times, and then the totals.
    void write(std::ostream& out) const;

private:
    simulator::TimedSite& site_at(Address address);

    const SourceMap& source_;
    Loading loading_;
    std::deque<SourceMap> sources_{no_source()};  ///< the loader's, and then each program's
    simulator::TimedProgram loader_{sources_.front()};
    std::vector<simulator::TimedProgram> programs_;
    int first_overlay_ = 0;  ///< of the last program, as Loading counts them
    simulator::TimedSite* site_ = nullptr;
    Counts counts_before_;
};

}  // namespace ispra::ibm1410
