#include "simulator/sim1401/runs/debug_run.hpp"

#include <atomic>
#include <csignal>

#include <unistd.h>

#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/debugger.hpp"
#include "simulator/sim1401/runs/job_run.hpp"
#include "simulator/sim1401/runs/plain_run.hpp"
#include "simulator/sim1401/setup/card_files.hpp"
#include "simulator/sim1401/setup/mounting.hpp"
#include "simulator/sim1401/setup/tracers.hpp"
#include "simulator/sim1401/terminal/line_editor.hpp"

namespace ispra::program {
namespace {

using simulator::debugger::Debugger;

constexpr auto debugging_option_table = std::to_array<Option>({
    {"", "", "Debugging"},
    {"debug", "", "take commands from the terminal or standard input; 'help' lists them"},
    {"script", "FILE", "take them from this file first"},
});

std::atomic<bool> told_to_end{false};

/// Ctrl-C only leads to the prompt, so the other signals need a mark of their own.
void tell_signals_apart() {
    for (const int number : {SIGTERM, SIGHUP}) {
        const auto before = std::signal(number, [](int) {
            told_to_end = true;
            std::raise(SIGINT);
        });
        if (before == SIG_IGN) std::signal(number, SIG_IGN);
    }
}

void refuse_what_cannot_be_debugged(const CommandLine& line) {
    if (is_job(line)) {
        throw UsageError(
            "the debugger runs programs, not jobs; leave out the control card, and give --model cetis for "
            "the same machine");
    }
    if (line.has("trace-cycles"))
        throw UsageError("in the debugger, the 'cycle' command takes the place of --trace-cycles");
    if (line.has("continue"))
        tell("sim1401: warning: the debugger stops at every halt in spite of --continue");
}

void mount_requested(Session& session, const simulator::debugger::MountRequest& request) {
    using Medium = simulator::debugger::MountRequest::Medium;
    if (request.path == "-") throw UsageError("name a file, not standard input");
    switch (request.medium) {
    case Medium::cards:
        return session.machine.devices.reader.load(open_deck(session.line, session.files, request.path));
    case Medium::tape: return mount_tape(session, request.unit, request.path, request.protection);
    case Medium::disk: return mount_pack(session, request.unit, request.path, request.protection);
    }
}

bool is_cured_by_mounting(const simulator::Machine& machine, const simulator::Stop& stop) {
    using simulator::Cause;
    using Kind = simulator::Unit::Kind;
    if (stop.cause == Cause::hopper_empty) return true;
    if (stop.cause != Cause::not_ready && stop.cause != Cause::write_protected) return false;
    const auto unit = machine.adapters.refusing_unit();
    return unit && (unit->kind == Kind::tape || unit->kind == Kind::disk);
}

/// Hands the debugger its commands.
class DebugRun {
public:
    explicit DebugRun(Session& session)
        : session_(session), debugger_(session.machine, session.source, surroundings()) {}

    /// A mistaken command does not end the script, but Ctrl-C does.
    void follow_script(InputFile& script) {
        LineReader lines(script.stream(), script.name());
        try {
            while (!debugger_.has_quit() && !is_interrupted()) {
                const auto line = lines.next();
                if (!line) return;
                if (!debugger_.obey(*line, lines.place())) ++mistakes_;
            }
        } catch (const simulator::Stopped&) {  // while waiting for a line
            interrupted_ = true;
        }
    }

    void converse() {
        if (debugger_.has_quit() || told_to_end) return;
        if (!session_.line.has("quiet") && !session_.line.has("script"))
            session_.attendant.tell(
                "'run' loads and runs the program, 'start' stops before it, and 'help' tells more.");
        LineEditor editor("(1401) ", [&](std::string_view line) {
            return LineEditor::Completion{Debugger::last_word(line), debugger_.completions(line)};
        });
        std::string repetition;
        for (std::string line; !debugger_.has_quit() && !told_to_end;) {
            session_.attendant.settle();
            const LineEditor::Outcome outcome = editor.read(line);
            if (outcome == LineEditor::Outcome::end) break;
            Attendant::take_interrupt();
            interrupted_ = false;
            if (outcome == LineEditor::Outcome::signal) continue;
            if (trim(line).empty()) line = repetition;
            repetition = debugger_.obey(line) ? Debugger::repetition(line) : "";
        }
        interrupted_ = false;
    }

    /// What the program did is in the replies; the status tells only whether the commands were carried out.
    ExitStatus finish(Tracers& tracers) {
        tracers.finish(debugger_.leave());
        if (mistakes_ > 0)
            tell(fmt::format("sim1401: error: {} could not be obeyed", counted(mistakes_, "command")));
        if (interrupted_ || told_to_end) return ExitStatus::interrupted;
        return mistakes_ > 0 ? ExitStatus::bad_usage : ExitStatus::success;
    }

private:
    simulator::debugger::Surroundings surroundings() {
        return {.replies = &session_.files.output("-", "the debugger's replies"),
                .load = [this] { return press_load(session_); },
                .explain = [this](const simulator::Stop& stop) { return explain(stop); },
                .mount = [this](const auto& request) { mount_requested(session_, request); },
                .is_interrupted = [this] { return is_interrupted(); },
                .typed_charset = session_.line.input_charset().value_or(Charset::pierce_a),
                .shown_charset = session_.line.output_charset(),
                .instruction_limit = session_.instruction_limit()};
    }

    std::string explain(const simulator::Stop& stop) {
        interrupted_ = interrupted_ || stop.cause == simulator::Cause::interrupted;
        return explain_with_advice(session_, stop) +
               (is_cured_by_mounting(session_.machine, stop)
                    ? "\n  or here      'mount' what it needs, and 'continue'"
                    : "");
    }

    bool is_interrupted() {
        session_.attendant.settle();
        return interrupted_ = Attendant::take_interrupt() || interrupted_;
    }

    Session& session_;
    Debugger debugger_;
    std::int64_t mistakes_ = 0;
    bool interrupted_ = false;
};

}  // namespace

std::span<const Option> debugging_options() { return debugging_option_table; }

bool is_debugging(const CommandLine& line) { return line.has("debug") || line.has("script"); }

ExitStatus run_debugger(const CommandLine& line, OpenFiles& files) {
    refuse_what_cannot_be_debugged(line);
    const bool at_terminal = line.has("debug") && ::isatty(STDIN_FILENO) != 0;
    InputFile* script = line.has("script") || !at_terminal
                            ? &files.input(line.value("script").value_or("-"), "the debugger's commands")
                            : nullptr;
    const auto session = prepare_session(line, files);
    if (script == nullptr && files.reads_standard_input())
        throw UsageError("the debugger's commands come from standard input, so nothing else can");
    const bool can_converse = at_terminal && !files.reads_standard_input();
    tell_signals_apart();

    Tracers tracers(*session);
    DebugRun run(*session);
    if (script != nullptr) run.follow_script(*script);
    if (can_converse) run.converse();
    return run.finish(tracers);
}

}  // namespace ispra::program
