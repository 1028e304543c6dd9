#pragma once

#include <map>

#include "simulator/debugger/control/breakpoints.hpp"
#include "simulator/debugger/control/calls.hpp"
#include "simulator/debugger/history/journal.hpp"

namespace ispra::simulator::debugger {

/// What the control of a run needs from the program around it. All may be left out.
struct ControlOptions {
    /// Presses the LOAD key or the TAPE LOAD key; by default the first.
    std::function<std::optional<Stop>()> load;

    /// Takes the place of the machine's own explanation.
    std::function<std::string(const Stop&)> explain;

    /// Asked many times a second while the machine moves. A move ends when it answers true.
    std::function<bool()> is_interrupted;

    std::int64_t instruction_limit = Machine::no_limit;
    Charset charset = Charset::pierce_a;  ///< of the text in conditions, and of the text of fields

    /// For a job: asked when the machine is to go on from a halt. It may press LOAD for the next program.
    /// It gives nothing if the machine is to run, and otherwise the stop that ends the job.
    std::function<std::optional<Stop>(const Stop&)> after_halt = {};

    /// For a job: makes the source what it was in another of the job's programs.
    std::function<void(const SourceMap&)> change_source = {};
};

/// Why a move ended.
enum class Reason : std::uint8_t {
    arrived,          ///< it did all that was asked
    breakpoint,       ///< see Move::breakpoints
    watchpoint,       ///< see Move::watchpoints
    machine_stopped,  ///< see Move::stop
    instruction_limit,
    interrupted,
    start_of_program,  ///< going back, it came to the end of the loader's work
    start_of_record,   ///< it can go back no further
    end_of_job,        ///< it stands after the halt that ended a job
};

/// The answer to a request to move. A step is one instruction, interrupt or alteration by hand.
struct Move {
    Reason reason = Reason::arrived;
    State state;            ///< where the machine stands
    std::int64_t step = 0;  ///< how many steps that is from the LOAD key

    std::optional<Entry> entry;  ///< the step, taken or undone, that ended the move, with its changes
    State before;                ///< on the earlier side of `entry`
    CycleLog cycles;             ///< of `entry`, after a single step forwards

    std::vector<Breakpoint> breakpoints;
    std::vector<Breakpoint> watchpoints;
    std::shared_ptr<const ExplainedStop> stop;
};

/// A step that changed a position.
struct Write {
    std::int64_t step = 0;  ///< how many steps came before it
    Entry entry;
    State before = {};

    /// Whether the instruction worked a device, and so stored what that delivered.
    bool is_input() const { return entry.after.device_time != before.device_time; }
};

/// A subroutine that has been entered and not yet left.
struct OpenCall {
    Address subroutine;
    Address caller;
    Calls calls;  ///< this one, and any that it has made in its turn
};

/// A field or a register that is to be shown at every stop.
struct Displayed {
    int number = 0;
    std::string typed;
    Operand variable;
    int program = 0;  ///< of a job, in which it was looked up
};

/// A breakpoint, watchpoint or display that has no place in a changed program.
struct Dropped {
    std::string title;  ///< "Breakpoint 1", "Display 2"
    std::string cause;
};

/// A field as it stands.
struct FieldValue {
    Extent extent;
    Cells cells;
    std::string text;
    std::optional<Number> number;  ///< if it looks like one; for an index register, the address that it holds
};

/// Runs a machine forwards and backwards, and answers with data. Places, fields and conditions are written as
/// in manual/debugger.md. A request that cannot be met throws CommandError, and changes nothing.
class RunControl {
public:
    /// The machine is ready for its LOAD key. The source may change, as one program follows another.
    RunControl(std::unique_ptr<Target> debugged, const SourceMap& its_source, ControlOptions given = {});
    RunControl(Machine& debugged, const SourceMap& its_source, ControlOptions given = {});
    RunControl(const RunControl&) = delete;
    RunControl& operator=(const RunControl&) = delete;

    const SourceMap& source;
    Names names;
    Breakpoints breakpoints;
    std::optional<Journal> journal;   ///< from the LOAD key on
    std::optional<Stop> latest_stop;  ///< if the run, as far as it has ever got, ends in one

    /// The machine always stands at the present moment of the run. Only `alter` may change it.
    Target& target() { return *target_; }
    Core& core() { return target_->core(); }
    StorageView storage() const { return target_->core().storage(); }
    const Architecture& architecture() const { return storage().architecture(); }
    MachineView view() const;

    /// Throws CommandError if nothing has been loaded.
    Journal& loaded();

    /// Presses the LOAD key, and stops before the loader. Cards cannot be fed twice, so after the first time
    /// this goes back to that moment, and what follows is a replay.
    Move load();

    /// These three load first if that has not been done, and end early at any reason to stop.
    Move run();
    Move run_loader();
    Move run_to(const Field& place);

    Move step();

    /// If the step just taken was a branch to a subroutine, goes on until that returns.
    Move finish_call(const Entry& taken);

    /// The innermost subroutine that the machine is in, however it came to stop there. Nothing moves.
    std::optional<OpenCall> current_call();

    /// Goes on until that subroutine returns.
    Move finish(OpenCall call);

    /// If a job stands after a new halt, does what its monitor would. Empty if the machine is simply to go
    /// on. Every move forwards begins with this.
    std::optional<Move> pass_halt();

    Move step_back();
    Move run_back();

    /// Goes to the moment after that many steps, or as near as the record reaches. It passes breakpoints by.
    Move seek(std::int64_t step);

    /// The latest step behind this moment that wrote a position or a field. An instruction of the program
    /// counts even if it stored what was there already. Nothing moves.
    std::optional<Write> last_write(Address position);
    std::optional<Write> last_write(Extent extent);

    /// The latest that changed a character or word mark there.
    std::optional<Write> last_change(Extent extent, bool word_marks_only = false);

    /// Which of a job's programs the machine stands in.
    int program() const { return journal ? journal->now().loading.program : 0; }

    /// Makes the source that of this program. Only a caller that moves the journal itself need do so.
    void follow_program();

    /// Takes the place of the limit in the options.
    void limit_instructions(std::int64_t in_all) { options_.instruction_limit = in_all; }

    bool is_at_limit();
    bool is_at_start_of_program();

    const Breakpoint& break_at(std::string_view place, std::string_view condition = {});
    const Breakpoint& watch(std::string_view field, std::string_view condition = {});
    const Breakpoint& add(Breakpoint breakpoint);

    const Displayed& add_display(Arguments& arguments);
    const std::vector<Displayed>& displays() const { return displays_; }
    void remove_display(int number);

    /// Takes over the breakpoints, watchpoints and displays of a run of an earlier version of the program,
    /// with their numbers. Labels are looked up again, and a line is followed to where editing has moved it.
    std::vector<Dropped> take_over_from(const RunControl& earlier);

    /// Its positions are settled now, so that losing a word mark is a change like any other.
    Breakpoint watchpoint_on(const Field& field, bool word_marks_only = false) const;

    /// An instruction's place. As in gdb, a bare number is a line, if the source has that line and no
    /// statement at that address. In the loader it is always an address.
    Field read_place(Arguments& arguments) const;

    Field find(std::string_view field) const;
    FieldValue read(std::string_view field) const;

    /// Lets `change` alter storage and registers, as a step of its own. What lay ahead is forgotten.
    const Entry& alter(const std::function<void()>& change);
    void forget_ahead();

    /// Brings the machine to the latest moment of its run, and says why it goes no further.
    Stop leave();

protected:
    const ControlOptions& control_options() const { return options_; }

private:
    struct Goal;

    Move run_until(Goal& goal);
    bool is_interrupted(std::int64_t& last_look) const;
    std::optional<Write> last_touch(Extent extent, bool word_marks_only, bool sees_rewrites);
    std::optional<std::int64_t> last_found(std::int64_t end, const Lookout& lookout);
    bool stays_open(Calls& calls, std::int64_t end);
    Move here(Reason reason);
    Move reach_limit();
    Move after_step(const State& before, const Entry& entry, bool is_new);
    Move judged(Move move);
    const Breakpoint& add(Breakpoint breakpoint, std::string_view condition);

    std::shared_ptr<Target> target_;
    ControlOptions options_;
    std::vector<Displayed> displays_;
    int last_display_number_ = 0;

    std::optional<Stop> unpassed_halt_;  ///< of a job, at the latest moment of the run
    std::map<int, SourceMap> sources_;   ///< by program, once a job has had more than one
    int program_of_source_ = 0;
};

}  // namespace ispra::simulator::debugger
