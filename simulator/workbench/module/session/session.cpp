#include "simulator/workbench/module/session/session.hpp"

#include "simulator/debugger/commands/commands.hpp"
#include "simulator/run/debugging.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {
namespace {

using simulator::Outcome;
using simulator::Stop;

bool is_in_first_loader(const debugger::State& state) { return state.loading == simulator::Loading(); }

}  // namespace

bool Session::load(Session* earlier) {
    const auto let_user_start = [](simulator::RunDescription& description) {
        description.listeners.wants_start = [] { return true; };  // by moving the machine on
    };
    if (!set_up(let_user_start)) return false;
    const auto job = project.job_control();
    job_waits_at_halts_ = job && job->operator_at_halts && !run().description().starts;

    debugger_.emplace(run().debugger_target(), run().source(), debugger_options());
    if (earlier != nullptr) {
        for (const auto& [title, cause] : control().take_over_from(earlier->control()))
            add_remark(
                {assembler::Severity::note, {}, fmt::format("{} could not be kept: {}", title, cause)});
    }
    try {
        if (const debugger::Move loaded = control().load(); loaded.stop) {
            add_remark({assembler::Severity::error,
                        {},
                        loaded.stop->explanation,
                        stoppage_for(*loaded.stop).advice});
            return false;
        }
    } catch (const InputError& error) {
        add_remark(error);
        return false;
    }
    room.clock = [this] { return step_in_progress(); };
    return true;
}

debugger::DebuggerOptions Session::debugger_options() {
    debugger::DebuggerOptions options = simulator::debugger_options(run(), replies_.stream);
    options.explain = [this](const Stop& stop) { return note_stop(stop); };
    options.is_interrupted = [this] {
        return was_interrupted = deadline.has_passed() ||
                                 (journal().ahead() == 0 && step() > settled_latest_ && room.is_full());
    };
    if (options.after_halt) {
        options.after_halt = [this, monitor = options.after_halt](const Stop& halt) {
            auto end = monitor(halt);
            job_has_ended_ = end.has_value();
            return end;
        };
    }
    return options;
}

/// The record learns of a quick run's steps only when that is over, but the processor counts as it goes.
StepNumber Session::step_in_progress() {
    control().core().read(in_progress_);
    return step() + (in_progress_.counts.instructions - journal().now().counts.instructions);
}

std::string Session::note_stop(const Stop& stop) {
    const Outcome kind = outcome(stop.cause);
    if (control().journal && kind != Outcome::waiting) room.stops.add(step());
    last_trouble_ = {.explanation = run().explain(stop), .advice = run().advice(stop)};
    if (kind == Outcome::waiting) {
        last_trouble_->waits_for = run().refusing_unit();
        new_wait_ = stoppage_for({stop, last_trouble_->explanation});
    }
    return last_trouble_->explanation;
}

Stoppage Session::stoppage_for(const debugger::ExplainedStop& stop) const {
    Stoppage stoppage{std::string(name(stop.stop.cause)), outcome(stop.stop.cause), stop.explanation,
                      stop.stop.instruction, stop.stop};
    if (last_trouble_ && last_trouble_->explanation == stop.explanation) {
        stoppage.advice = last_trouble_->advice;
        stoppage.waits_for = last_trouble_->waits_for;
    }
    return stoppage;
}

std::optional<Stoppage> Session::stoppage() {
    if (standing.stoppage || standing.activity == Standing::Activity::running || journal().behind() == 0)
        return standing.stoppage;
    const auto& stop = journal().previous().stop;
    return stop ? std::optional(stoppage_for(*stop)) : std::nullopt;
}

std::optional<StepNumber> Session::program_start() {
    if (program_start_ || is_in_first_loader(journal().now()) || earliest() > 0) return program_start_;
    StepNumber last = step();
    for (StepNumber first = 0; first < last;) {
        const StepNumber middle = first + (last - first) / 2;
        if (is_in_first_loader(journal().recall(middle).before)) {
            first = middle + 1;
        } else {
            last = middle;
        }
    }
    return program_start_ = last;
}

void Session::add_to_reply(std::string_view text) {
    if (reply_.size() >= limits::reply_bytes) return;
    reply_ += text;
    if (reply_.size() >= limits::reply_bytes) reply_ += "\nThe rest of this reply is too long to show.\n";
}

void Session::alter(const std::string& command) {
    debugger::Arguments arguments(command);
    const debugger::Command& known = read_command(arguments);
    known.obey(control(), arguments);
    take_reply();
    if (standing.activity != Standing::Activity::running) standing = {};
    settle();
}

void Session::settle() {
    if (latest() < settled_latest_) {
        room.stops.forget_from(settled_step_);
        room.passed_halts.forget_from(settled_step_);
        if (program_start_ > settled_step_) program_start_.reset();
    }
    const std::optional<Stop>& stop = control().latest_stop;
    if (stop && journal().ahead() == 0) {
        const Outcome kind = outcome(stop->cause);
        if (kind == Outcome::halted && (job_has_ended_ || !run().is_job())) {
            for (const simulator::Remark& remark : run().closing_remarks()) add_remark(remark);
        }
        if (kind == Outcome::halted ? job_has_ended_ : kind != Outcome::cut_short) close_job();
    }
    room.pull_back_to(latest() - 1);
    if (std::exchange(settled_latest_, latest()) != latest()) ++revision;
    settled_step_ = step();
    new_wait_.reset();
}

void Session::close_job() {
    if (!run().is_job() || std::exchange(job_closed_at_, latest()) == latest()) return;
    run().give_way(control().leave());
    job_has_ended_ = false;
    ++revision;
}

}  // namespace ispra::workbench
