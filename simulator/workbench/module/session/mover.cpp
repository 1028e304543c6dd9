#include "simulator/workbench/module/session/mover.hpp"

#include <algorithm>

#include "simulator/debugger/commands/stepper.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {
namespace {

using debugger::Breakpoint;
using debugger::Move;
using debugger::Reason;
using MotionKind = Motion::Kind;

bool goes_backwards(MotionKind kind) {
    return kind == MotionKind::step_back || kind == MotionKind::step_back_over ||
           kind == MotionKind::run_back;
}

}  // namespace

Mover::Mover(Session& session, Motion motion)
    : session_(session),
      control_(session.control()),
      motion_(std::move(motion)),
      start_(session.step()),
      breakpoints_(control_.breakpoints.all()),
      line_(motion_.text) {
    if (motion_.kind != MotionKind::run || !motion_.number) return;
    control_.options.instruction_limit = *motion_.number;  // for the reply
    control_.limit_instructions(session.journal().now().counts.instructions + *motion_.number);
}

std::string Mover::command() const {
    switch (motion_.kind) {
    case MotionKind::run: return "continue";
    case MotionKind::run_loader: return "start";
    case MotionKind::run_to: return "advance " + motion_.text;
    case MotionKind::step: return "step";
    case MotionKind::step_over: return "next";
    case MotionKind::step_out: return "finish";
    case MotionKind::step_back: return "reverse-step";
    case MotionKind::run_back: return "reverse-continue";
    case MotionKind::step_back_over:
    case MotionKind::seek: return {};
    case MotionKind::command: break;
    }
    return motion_.text;
}

bool Mover::go_on(const Slice& slice) {
    try {
        if (!(motion_.kind == MotionKind::command ? obey(slice) : move_on(slice))) {
            session_.room.require_space();
            session_.standing = {Standing::Activity::running};
            session_.settle();
            return false;
        }
    } catch (const debugger::CommandError& error) {
        control_.say("error: {}", error.what());
        has_failed_ = true;
    } catch (const InputError& error) {
        stop_for(error);
    }
    end();
    return true;
}

void Mover::pause() {
    arrive({Reason::interrupted});
    end();
}

void Mover::end() {
    control_.limit_instructions(simulator::Machine::no_limit);
    if (session_.standing.activity == Standing::Activity::running) session_.standing = {};
    session_.settle();
}

bool Mover::move_on(const Slice& slice) {
    session_.deadline.set(slice.length);
    const bool may_add =
        !goes_backwards(motion_.kind) && motion_.kind != MotionKind::seek && session_.journal().ahead() == 0;
    if (may_add) session_.room.require_space();
    Move move = take_turn(slice);
    for (; passes_halt(move); move = take_turn(slice)) {
        if (session_.deadline.has_passed()) return false;
    }
    if (move.reason == Reason::interrupted) return false;
    arrive(std::move(move));
    return true;
}

Move Mover::take_turn(const Slice& slice) {
    switch (motion_.kind) {
    case MotionKind::run_loader: return control_.run_loader();
    case MotionKind::step: return control_.step();
    case MotionKind::step_over: return step_over();
    case MotionKind::step_out: return step_out();
    case MotionKind::step_back: return control_.step_back();
    case MotionKind::step_back_over: return step_back_over();
    case MotionKind::run_back: return control_.run_back();
    case MotionKind::seek: return control_.seek(motion_.number.value_or(0));
    default: return run_forwards(slice);
    }
}

/// Single steps are quick enough to keep up with a hundred real machines.
Move Mover::run_forwards(const Slice& slice) {
    std::optional<debugger::Field> place;
    if (motion_.kind == MotionKind::run_to) {
        debugger::Arguments arguments(motion_.text);
        place = control_.RunControl::read_place(arguments);
        arguments.finish();
    }
    if (!slice.until) return place ? control_.run_to(*place) : control_.run();
    while (session_.elapsed() < *slice.until && !session_.deadline.has_passed()) {
        Move move = control_.step();
        const bool is_there = place && move.state.next() == place->address &&
                              (place->name.empty() || !move.state.loading.in_progress);
        if (move.reason != Reason::arrived || is_there) return move;
    }
    return {Reason::interrupted};
}

Move Mover::step_over() {
    if (branch_) return control_.finish_call(*branch_);
    Move move = control_.step();
    if (move.reason != Reason::arrived || !move.entry) return move;
    branch_ = move.entry;
    Move returned = control_.finish_call(*branch_);
    return returned.step == move.step && returned.reason == Reason::arrived ? move : returned;
}

Move Mover::step_out() {
    if (call_) return control_.finish(*call_);
    session_.deadline.set(Deadline::patience);
    call_ = control_.current_call();
    if (!call_)
        throw debugger::CommandError(0, "the machine is not in a subroutine that saves its return address");
    return {Reason::interrupted};
}

/// The step that is undone was a return if it leaves the machine in a call that was not open before.
Move Mover::step_back_over() {
    if (call_) return run_back_to(call_->caller);
    session_.deadline.set(Deadline::patience);
    const auto before = control_.current_call();
    Move move = control_.step_back();
    if (move.reason != Reason::arrived || move.entry->following() == move.entry->after.next()) return move;
    call_ = control_.current_call();
    const bool was_open =
        call_ && before && (before->caller == call_->caller || before->caller == move.state.next());
    return !call_ || was_open ? move : Move{Reason::interrupted};
}

/// By a breakpoint that leaves no trace, not even in the numbers of the others.
Move Mover::run_back_to(Address place) {
    debugger::Breakpoints& breakpoints = control_.breakpoints;
    const debugger::Breakpoints before = breakpoints;
    const int own = control_.add({Breakpoint::Kind::temporary, "", {place, place}}).number;
    Move move = control_.run_back();
    breakpoints.remove(own);
    breakpoints.follow_on(before, breakpoints.all());
    std::erase_if(move.breakpoints, [own](const Breakpoint& breakpoint) { return breakpoint.number == own; });
    if (move.reason == Reason::breakpoint && move.breakpoints.empty()) move.reason = Reason::arrived;
    return move;
}

/// Does what the operator or a job's monitor would, if the machine has run to a halt. A replay passes the
/// same halts again.
bool Mover::passes_halt(Move& move) {
    const bool is_running = motion_.kind == MotionKind::run || motion_.kind == MotionKind::run_to;
    if (!is_running || !move.stop || move.stop->stop.cause != simulator::Cause::halt ||
        session_.job_waits_at_halts())
        return false;
    simulator::AnyRun& run = session_.run();
    if (session_.journal().ahead() > 0) {
        if (!run.is_job() && !session_.room.passed_halts.has(move.step)) return false;
    } else if (!run.is_job()) {
        if (run.carry_on(move.stop->stop)) return false;
        session_.room.passed_halts.add(move.step);
    } else if (auto passed = control_.pass_halt()) {
        move = std::move(*passed);
        return move.reason == Reason::arrived;
    }
    move = {Reason::breakpoint, move.state, move.step};
    move.breakpoints = control_.breakpoints.reached(move.state, control_.view());
    return move.breakpoints.empty();
}

void Mover::arrive(Move move) {
    Standing& standing = session_.standing = {.reason = move.reason, .hits = move.breakpoints};
    standing.hits.insert(standing.hits.end(), move.watchpoints.begin(), move.watchpoints.end());
    if (move.stop) standing.stoppage = session_.stoppage_for(*move.stop);

    debugger::Stepper teller(control_);
    teller.tell(std::move(move), goes_backwards(motion_.kind) ? debugger::Direction::backwards
                                                              : debugger::Direction::forwards);
    teller.finish();
}

/// The instruction that met the error has been begun, and is taken back.
void Mover::stop_for(const InputError& error) {
    const debugger::State& now = session_.journal().now();
    control_.core().restore(now);
    const bool is_limit = dynamic_cast<const limits::Reached*>(&error) != nullptr;
    const std::string explanation = error.place().file.empty() ? error.cause() : error.what();
    session_.standing = {
        .reason = Reason::machine_stopped,
        .stoppage = Stoppage{is_limit ? "output-limit" : "bad-input",
                             is_limit ? simulator::Outcome::cut_short : simulator::Outcome::error,
                             explanation, now.next()}};
    control_.say("{}", explanation);
}

}  // namespace ispra::workbench
