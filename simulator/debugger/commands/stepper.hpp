#pragma once

#include "simulator/debugger/commands/context.hpp"

namespace ispra::simulator::debugger {

/// Makes the moves of one command, in either direction, and says what each did and why it stopped.
class Stepper {
public:
    enum class Detail : std::uint8_t { none, changes, cycles };

    explicit Stepper(CommandContext& context) : context_(context), journal_(context.loaded()) {}

    /// Each moves by one entry. Null if there is a reason to go no further.
    const Entry* forward(Detail detail = Detail::none);
    const Entry* back(Detail detail = Detail::none);

    /// The same over a subroutine. Returns whether nothing stopped it.
    bool step_over();

    /// Each goes on to the next reason to stop.
    void run();
    void run_back();

    /// Says why a move ended, and returns whether it only did so because it was done.
    bool tell(Move move, Direction direction = Direction::forwards, Detail detail = Detail::none);

    /// Whether a breakpoint stops the machine where it stands.
    bool is_at_breakpoint();

    /// Whether the reason for stopping was only a breakpoint or a watchpoint.
    bool can_go_on() const { return !blocked_; }

    /// Ends the reply with where the machine stands.
    void finish();

private:
    bool may_move(Direction direction);
    void show_changes(Direction direction);
    void show_watched(Direction direction);
    void show_breakpoints(const std::vector<Breakpoint>& breakpoints);
    void show_obstacle(Detail detail);

    CommandContext& context_;
    Journal& journal_;
    Move last_;
    std::int64_t moves_ = 0;
    bool blocked_ = false;
    bool position_shown_ = false;
};

/// The instruction behind an entry, as a line of the reply. Storage may be as it is on either side of it.
std::string entry_text(const CommandContext& context, const Entry& entry, const State& before);

/// The `[N]` of a command, which ends the line.
std::int64_t read_count(Arguments& arguments, std::int64_t otherwise = 1);

}  // namespace ispra::simulator::debugger
