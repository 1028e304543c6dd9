#include "simulator/program/session.hpp"

#include <unistd.h>

#include "assembler/program/sources.hpp"
#include "common/program/command_line.hpp"
#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::program {

using simulator::AnyRun;
using simulator::Stop;

Session::Session(const Simulator& program, OpenFiles& files, Preferences preferences)
    : program_(program), files_(files), preferences_(std::move(preferences)) {}

std::unique_ptr<AnyRun> Session::open(simulator::RunDescription description) {
    auto wants_start = std::move(description.listeners.wants_start);
    if (!wants_start) wants_start = [this] { return ask_for_start(); };
    description.listeners = {
        .diagnostics = [](const auto& diagnostics) { show_diagnostics(diagnostics); },
        .remark = [this](const simulator::Remark& remark) { tell_remark(remark); },
        .operator_message = [this](std::string_view message) { terminal_.tell(message); },
        .wants_start = std::move(wants_start),
        .start_pressed = [this](const AnyRun& run, const Stop& halt) { tell_stop(run, halt); }};
    try {
        auto run = program_.make_run(std::move(description));
        seat_at_console(*run, preferences_.console, console_claims_, files_, terminal_);
        terminal_.watch(*run);
        if (!preferences_.quiet) terminal_.offer_progress();
        return run;
    } catch (const simulator::RunRefused& refusal) {
        throw UsageError(with_advice(refusal.what(), refusal.advice()));
    }
}

std::string Session::explain(const AnyRun& run, const Stop& stop) const {
    const auto advice = run.advice(stop);
    const std::string help = advice ? program_.words_for(*advice, preferences_) : "";
    return run.explain(stop) + (help.empty() ? "" : "\n  try          " + printable(help));
}

void Session::tell_stop(const AnyRun& run, const Stop& stop) {
    if (stop.cause != simulator::Cause::halt || !preferences_.quiet) say(explain(run, stop));
}

void Session::finish(AnyRun& run, const Stop& stop) {
    run.finish(stop);
    terminal_.settle();
    files_.commit();
}

void Session::tell_findings(const AnyRun& run) {
    for (const simulator::Finding& finding : run.findings()) {
        std::string lines = finding.text();
        lines.pop_back();  // `tell` ends the last
        terminal_.tell(lines);
    }
}

void Session::sum_up(const AnyRun& run) {
    for (const simulator::Remark& remark : run.closing_remarks()) tell_remark(remark);
    if (preferences_.quiet) return;
    const simulator::Progress progress = run.progress();
    say(fmt::format("{}; on a {}: {}", counted(progress.instructions, "instruction"), name(program_.machine),
                    simulator::duration_text(progress.elapsed)));
}

void Session::say(const std::string& message) {
    terminal_.tell(program_name(program_.machine) + ": " + message);
}

void Session::tell_remark(const simulator::Remark& remark) {
    if (remark.is_routine && preferences_.quiet) return;
    terminal_.tell(fmt::format(
        "{}: {}: {}", remark.place.file.empty() ? program_name(program_.machine) : remark.place.text(),
        name(remark.severity), printable(with_advice(remark.message, remark.advice))));
}

std::string Session::with_advice(const std::string& message,
                                 const std::optional<simulator::Advice>& advice) const {
    const std::string help = advice ? program_.words_for(*advice, preferences_) : "";
    return help.empty() ? message : message + "; " + help;
}

bool Session::ask_for_start() {
    if (::isatty(STDIN_FILENO) == 0 || ::isatty(STDERR_FILENO) == 0) return false;
    if (!keyboard_ && files_.reads_standard_input()) return false;
    if (!keyboard_) keyboard_.emplace(files_.input("-", "the operator's answers").stream(), "<stdin>");
    tell("Press Enter to start, or type anything else and Enter to end.");
    const auto answer = keyboard_->next();
    return answer && (trim(*answer).empty() || to_upper(trim(*answer)) == "START");
}

ExitStatus exit_status(const AnyRun& run, const Stop& stop) {
    using simulator::Outcome;
    if (!run.findings().empty()) return ExitStatus::failed;
    switch (outcome(stop.cause)) {
    case Outcome::halted: return ExitStatus::success;
    case Outcome::error: return ExitStatus::failed;
    case Outcome::waiting:  // a job has no operator to wait for
        return run.is_job() ? ExitStatus::failed : ExitStatus::waiting;
    case Outcome::cut_short: break;
    }
    return ExitStatus::interrupted;
}

}  // namespace ispra::program
