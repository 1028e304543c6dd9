#pragma once

#include "simulator/workbench/module/session/session.hpp"

namespace ispra::workbench {

struct Motion {
    enum class Kind : std::uint8_t {
        run,
        run_loader,
        run_to,
        step,
        step_over,
        step_out,
        step_back,
        step_back_over,
        run_back,
        seek,
        command
    };

    Kind kind = Kind::run;
    std::string text = {};                    ///< a place, or a command
    std::optional<std::int64_t> number = {};  ///< a limit on instructions, or the step to go to
};

/// How much of a move to make before coming back.
struct Slice {
    Deadline::Span length;
    std::optional<std::chrono::duration<double>> until =
        {};  ///< by the real machine's clock, to keep its pace
};

/// Makes one move of the machine, a slice at a time.
class Mover {
public:
    Mover(Session& session, Motion motion);

    /// Returns whether the move is over.
    bool go_on(const Slice& slice);

    /// Ends the move where it has got to.
    void pause();

    /// The debugger command that does the same.
    std::string command() const;
    bool has_failed() const { return has_failed_; }

private:
    bool move_on(const Slice& slice);
    debugger::Move take_turn(const Slice& slice);
    debugger::Move run_forwards(const Slice& slice);
    debugger::Move step_over();
    debugger::Move step_out();
    debugger::Move step_back_over();
    debugger::Move run_back_to(Address place);
    bool passes_halt(debugger::Move& move);
    void arrive(debugger::Move move);
    void stop_for(const InputError& error);
    void end();

    bool obey(const Slice& slice);
    void arrive_by_command();

    Session& session_;
    debugger::CommandContext& control_;
    Motion motion_;
    StepNumber start_;
    std::vector<debugger::Breakpoint> breakpoints_;  ///< as they were at the start
    std::string line_;                               ///< that takes a command on from where it was left
    bool has_failed_ = false;
    std::optional<debugger::Entry> branch_;   ///< that is being stepped over
    std::optional<debugger::OpenCall> call_;  ///< that is being left, at either end
};

}  // namespace ispra::workbench
