#pragma once

#include "simulator/debugger/workbench.hpp"

namespace ispra::simulator::debugger {

/// One command's journey through the run, in either direction. It says why it stops.
class Motion {
public:
    enum class Detail : std::uint8_t { none, changes, cycles };

    explicit Motion(Workbench& bench) : bench_(bench), journal_(bench.loaded()) {}

    /// Each moves by one entry. Null if there is a reason to go no further.
    const Entry* forward(Detail detail = Detail::none);
    const Entry* back(Detail detail = Detail::none);

    /// Whether a breakpoint stops the machine where it stands.
    bool is_at_breakpoint();

    /// Whether the reason for stopping was only a breakpoint or a watchpoint.
    bool can_go_on() const { return !blocked_; }

    /// Ends the reply with where the machine stands.
    void finish();

private:
    const Entry& take_step(Detail detail);
    bool is_interrupted();
    void show_changes(const Entry& entry, const State& before, Direction direction);
    void show_watched(const std::vector<Breakpoint>& watchpoints, const Entry& entry, const State& before,
                      Direction direction);
    void show_stop(const Entry& entry, const State& before, Detail detail);
    const Entry* block(std::string_view reason);

    Workbench& bench_;
    Journal& journal_;
    std::int64_t moves_ = 0;
    bool blocked_ = false;
    bool position_shown_ = false;
};

/// The instruction behind an entry, as a line of the reply. Storage may be as it is on either side of it.
std::string entry_text(const Workbench& bench, const Entry& entry, const State& before);

/// The `[N]` of a command, which ends the line.
std::int64_t read_count(Arguments& arguments, std::int64_t otherwise = 1);

}  // namespace ispra::simulator::debugger
