#pragma once

#include <iosfwd>
#include <map>
#include <vector>

#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {

/// Counts how often each instruction is carried out, and how long a 1401 would have spent on it.
class Profile final : public Observer {
public:
    struct Tally {
        std::int64_t count = 0;
        Cycles cycles{};
        Microseconds device_time{};

        Tally& operator+=(const Tally& other);
    };

    struct Site {
        Tally tally;
        std::string instruction;  ///< as it first ran
    };

    /// By address, then by overlay.
    using Sites = std::map<std::pair<Address, int>, Site>;

    struct Program {
        SourceMap source;
        int first_overlay = 0;  ///< as Loading counts them
        Sites sites;
    };

    /// `source` may change during the run, as one program follows another.
    Profile(Machine& machine, const SourceMap& source);
    ~Profile() override;

    void before_instruction(const Machine& machine) override;
    void after_instruction(const Machine& machine, const std::optional<Stop>& stop) override;
    std::optional<Stop> run_unseen(Machine& machine, std::int64_t most) override;

    const Sites& loader() const { return loader_; }
    const std::vector<Program>& programs() const { return programs_; }

private:
    class FastCounter;

    Program& running_program();

    const SourceMap& source_;
    Loading loading_;
    Sites loader_;
    std::vector<Program> programs_;
    Site* site_ = nullptr;
    Cycles cycles_before_{};
    Microseconds device_time_before_{};
    std::unique_ptr<FastCounter> counter_;
};

/// The listing of each program with counts and times, and then the totals.
void write_profile(std::ostream& out, const Profile& profile);

}  // namespace ispra::simulator
