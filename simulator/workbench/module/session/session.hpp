#pragma once

#include "simulator/debugger/commands/context.hpp"
#include "simulator/debugger/commands/debugger.hpp"
#include "simulator/workbench/module/session/deadline.hpp"
#include "simulator/workbench/module/session/installation.hpp"

namespace ispra::workbench {

namespace debugger = simulator::debugger;

/// A stop of the machine, or of the page's own making.
struct Stoppage {
    std::string cause;
    simulator::Outcome outcome = simulator::Outcome::error;
    std::string explanation;
    Address address;
    std::optional<simulator::Stop> stop = {};
    std::optional<simulator::Advice> advice = {};
    std::optional<simulator::Unit> waits_for = {};
};

/// Why the machine stands where it does.
struct Standing {
    enum class Activity : std::uint8_t { loaded, running, still };

    Activity activity = Activity::still;
    debugger::Reason reason = debugger::Reason::arrived;
    std::vector<debugger::Breakpoint> hits = {};
    std::optional<Stoppage> stoppage = {};  ///< an instruction that has to wait leaves none in the record
};

/// A run under the debugger, from its LOAD key on.
class Session : public Installation {
public:
    Session(Project its_project, int its_number) : Installation(std::move(its_project)), number(its_number) {}

    const int number;
    int revision = 0;  ///< changes when what was seen of the devices may have become wrong
    Standing standing{Standing::Activity::loaded};
    Deadline deadline;
    bool was_interrupted = false;  ///< what the debugger was told when it last asked

    /// Sets the run up and presses LOAD, with any breakpoints of `earlier`. If it returns false, `remarks`
    /// say why.
    bool load(Session* earlier);

    debugger::Debugger& prompt() { return *debugger_; }
    debugger::CommandContext& control() { return debugger_->context(); }
    debugger::Journal& journal() { return *control().journal; }

    StepNumber step() { return journal().position(); }
    StepNumber earliest() { return step() - journal().behind(); }
    StepNumber latest() { return step() + journal().ahead(); }
    std::chrono::duration<double> elapsed() { return project.computer->elapsed(journal().now()); }

    /// The step at which the first loader had finished, if it has.
    std::optional<StepNumber> program_start();

    /// The one that brought the machine to where it stands, if any did.
    std::optional<Stoppage> stoppage();
    Stoppage stoppage_for(const debugger::ExplainedStop& stop) const;

    /// Set if the machine has stopped to wait since the last `settle`.
    const std::optional<Stoppage>& new_wait() const { return new_wait_; }

    /// What the debugger has said since the last call.
    std::string take_reply() { return std::exchange(reply_, {}); }

    /// Obeys a debugger command that does not move the machine. Throws CommandError if it is mistaken.
    void alter(const std::string& command);

    /// Brings the room into line with the record. It must follow whatever may have changed that.
    void settle();

    /// Whether the user is to press START at a job's halts.
    bool job_waits_at_halts() const { return job_waits_at_halts_; }

    /// Writes the end of a job's listing, unless that has been done since the job last moved.
    void close_job();

private:
    debugger::DebuggerOptions debugger_options();
    StepNumber step_in_progress();
    std::string note_stop(const simulator::Stop& stop);

    std::string reply_;
    PieceStream replies_{[this](std::string_view text) { add_to_reply(text); }};
    void add_to_reply(std::string_view text);

    std::optional<debugger::Debugger> debugger_;
    debugger::State in_progress_;
    std::optional<Stoppage> last_trouble_;  ///< advice can be had only at the moment of a stop
    std::optional<Stoppage> new_wait_;
    std::optional<StepNumber> program_start_;
    StepNumber settled_latest_ = 0;
    StepNumber settled_step_ = 0;
    bool job_waits_at_halts_ = false;
    bool job_has_ended_ = false;
    std::optional<StepNumber> job_closed_at_;
};

}  // namespace ispra::workbench
