#include "simulator/program/debugging.hpp"

#include "common/program/command_line.hpp"
#include "common/program/signals.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/commands/debugger.hpp"
#include "simulator/program/host/line_editor.hpp"
#include "simulator/run/debugging.hpp"
#include "simulator/run/units.hpp"

namespace ispra::program {
namespace {

using simulator::Unit;
using simulator::debugger::Debugger;
using simulator::debugger::MountRequest;

bool is_cured_by_mounting(const simulator::AnyRun& run, const simulator::Stop& stop) {
    using simulator::Cause;
    if (stop.cause == Cause::hopper_empty) return true;
    if (stop.cause != Cause::not_ready && stop.cause != Cause::write_protected) return false;
    const auto unit = run.refusing_unit();
    return unit && (unit->kind == Unit::Kind::tape || unit->kind == Unit::Kind::disk);
}

/// Hands the debugger its commands.
class DebugRun {
public:
    DebugRun(std::unique_ptr<simulator::AnyRun> run, const DebuggerInput& input, Session& session)
        : run_(std::move(run)),
          input_(input),
          session_(session),
          debugger_(run_->debugger_target(), run_->source(), options()) {}

    /// A mistaken command does not end the script, but Ctrl-C does.
    void follow_script(InputFile& script) {
        LineReader lines(script.stream(), script.name());
        try {
            while (!debugger_.has_quit() && !is_interrupted()) {
                const auto line = lines.next();
                if (!line) return;
                if (!obey(*line, lines.place())) ++mistakes_;
            }
        } catch (const simulator::Stopped&) {  // while waiting for a line
            interrupted_ = true;
        }
    }

    void converse(bool with_greeting) {
        if (debugger_.has_quit() || signals::told_to_end()) return;
        if (with_greeting)
            session_.terminal().tell(
                "'run' loads and runs the program, 'start' stops before it, and 'help' tells more.");
        LineEditor editor(fmt::format("({}) ", name(run_->machine_type())), [&](std::string_view line) {
            return LineEditor::Completion{Debugger::last_word(line), debugger_.completions(line)};
        });
        std::string repetition;
        for (std::string line; !debugger_.has_quit() && !signals::told_to_end();) {
            session_.terminal().settle();
            const LineEditor::Outcome outcome = editor.read(line);
            if (outcome == LineEditor::Outcome::end) break;
            signals::take_interrupt();
            interrupted_ = false;
            if (outcome == LineEditor::Outcome::signal) continue;
            if (trim(line).empty()) line = repetition;
            repetition = obey(line) ? Debugger::repetition(line) : "";
        }
        interrupted_ = false;
    }

    /// What the program did is in the replies; the status tells only whether the commands were carried out.
    ExitStatus finish() {
        session_.finish(*run_, debugger_.leave());
        session_.sum_up(*run_);
        if (mistakes_ > 0)
            session_.say(fmt::format("error: {} could not be obeyed", counted(mistakes_, "command")));
        if (interrupted_ || signals::told_to_end()) return ExitStatus::interrupted;
        return mistakes_ > 0 ? ExitStatus::bad_usage : ExitStatus::success;
    }

private:
    bool obey(std::string_view line, const Place& place = {}) {
        const bool was_obeyed = debugger_.obey(line, place);
        replaced_run_.reset();
        return was_obeyed;
    }

    simulator::debugger::DebuggerOptions options() {
        auto options = debugger_options(*run_, replies_);
        options.explain = [this](const simulator::Stop& stop) { return explain(stop); };
        options.mount = [this](const MountRequest& request) { mount(request); };
        options.is_interrupted = [this] { return is_interrupted(); };
        options.reload = [this](simulator::debugger::RunControl& earlier) { return reload(earlier); };
        return options;
    }

    simulator::debugger::Reloaded reload(simulator::debugger::RunControl& earlier) {
        std::unique_ptr<simulator::AnyRun> next;
        try {
            simulator::RunDescription description = run_->describe_again();
            if (const auto& map = input_.symbols; map && map->can_be_read_again())
                description.symbols = read_symbol_map(*map->open(), map->name());
            next = session_.open(std::move(description));
        } catch (const simulator::SourceErrors&) {  // they have been shown
            throw std::runtime_error("the source has errors");
        }
        run_->give_way(earlier.leave());
        replaced_run_ = std::exchange(run_, std::move(next));
        return {run_->debugger_target(), run_->source(), options()};
    }

    void mount(const MountRequest& request) {
        if (request.path == "-") throw UsageError("name a file, not standard input");
        OpenFiles& files = session_.files();
        if (request.medium == MountRequest::Medium::cards)
            return run_->add_cards(files.text(request.path, "a deck"));
        const auto kind = request.medium == MountRequest::Medium::tape ? Unit::Kind::tape : Unit::Kind::disk;
        run_->mount(files.mount(unit_typed_as(kind, request.unit), request.path, request.protection));
    }

    std::string explain(const simulator::Stop& stop) {
        interrupted_ = interrupted_ || stop.cause == simulator::Cause::interrupted;
        return session_.explain(*run_, stop) + (is_cured_by_mounting(*run_, stop)
                                                    ? "\n  or here      'mount' what it needs, and 'continue'"
                                                    : "");
    }

    bool is_interrupted() {
        session_.terminal().settle();
        return interrupted_ = signals::take_interrupt() || interrupted_;
    }

    std::unique_ptr<simulator::AnyRun> run_;
    std::unique_ptr<simulator::AnyRun> replaced_run_;  ///< until the debugger has let go of it
    const DebuggerInput& input_;
    Session& session_;
    std::ostream& replies_ = session_.files().output("-", "the debugger's replies");
    Debugger debugger_;
    std::int64_t mistakes_ = 0;
    bool interrupted_ = false;
};

}  // namespace

ExitStatus debug(std::unique_ptr<simulator::AnyRun> run, const DebuggerInput& input, Session& session) {
    const bool keyboard_is_taken = session.files().reads_standard_input();
    if (input.script == nullptr && keyboard_is_taken)
        throw UsageError("the debugger's commands come from standard input, so nothing else can");

    DebugRun debugging(std::move(run), input, session);
    if (input.script != nullptr) debugging.follow_script(*input.script);
    if (input.at_terminal && !keyboard_is_taken)
        debugging.converse(input.script == nullptr && !session.preferences().quiet);
    return debugging.finish();
}

}  // namespace ispra::program
