#include "simulator/sim1401/runs/job_run.hpp"

#include <unistd.h>

#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/monitor.hpp"
#include "simulator/sim1401/setup/card_files.hpp"
#include "simulator/sim1401/setup/mounting.hpp"
#include "simulator/sim1401/setup/outputs.hpp"
#include "simulator/sim1401/setup/processor_options.hpp"
#include "simulator/sim1401/setup/tracers.hpp"

namespace ispra::program {
namespace {

using simulator::ControlCard;

constexpr auto job_option_table = std::to_array<Option>({
    {"", "", "Euratom jobs"},
    {"job", "FILE", "run a job: a control card, then the cards"},
    {"control", "CHARS", "the same, with this control card and the files named as its cards"},
});

void refuse_what_the_control_card_sets(const CommandLine& line) {
    if (line.has("job") && line.has("control")) throw UsageError("give --job or --control, but not both");
    for (const auto& [option, instead] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"sense", "the letters A to G"}, {"load", "T"}, {"io-check-stop", "&"}}) {
        if (line.has(option))
            throw UsageError(fmt::format("a job takes no --{}; put {} on its control card", option, instead));
    }
    if (line.has("stacker"))
        throw UsageError("a job takes no --stacker; give --punch, and deal that deck with deck1401 sort");
}

/// A named tape with no file is a scratch tape, and a file on any other unit is of no use.
void mount_job_tapes(Session& session, const ControlCard& control) {
    mount_named_media(session);
    for (int unit = 1; unit <= simulator::tape_unit_count; ++unit) {
        simulator::TapeUnit& tape = session.machine.devices.tape(unit);
        if (control.names_tape(unit) && !tape.is_ready()) mount_scratch_tape(session, unit);
        if (control.names_tape(unit) || !tape.is_ready()) continue;
        tell(fmt::format("sim1401: warning: the control card does not name tape {}, so the job cannot use it",
                         unit));
        tape.unload();
    }
}

/// Answers for the operator at a halt: by asking if there is one, and otherwise as --continue says.
class HaltOperator {
public:
    explicit HaltOperator(Session& session) : session_(session), starts_(session.line.number("continue")) {}

    bool press_start() {
        const simulator::Registers& registers = session_.machine.cpu.registers;
        session_.attendant.tell(fmt::format(
            "IREG {:0>5}  AREG {:0>5}  BREG {:0>5}\n"
            "PROGRAMMED 1401 HALT. PRESS START TO CONTINUE. TURN ON SIGN KEY AND START TO END 1401 JOB.",
            simulator::register_text(registers.i), simulator::register_text(registers.a),
            simulator::register_text(registers.b)));
        if (starts_) return (*starts_)-- > 0;
        return ::isatty(STDIN_FILENO) != 0 && ::isatty(STDERR_FILENO) != 0 &&
               (keyboard_ || !session_.files.reads_standard_input()) && ask();
    }

private:
    bool ask() {
        if (!keyboard_)
            keyboard_.emplace(session_.files.input("-", "the operator's answers").stream(), "<stdin>");
        tell("Press Enter to start, or type anything else and Enter to end.");
        const auto answer = keyboard_->next();
        return answer && (trim(*answer).empty() || to_upper(trim(*answer)) == "START");
    }

    Session& session_;
    std::optional<std::int64_t> starts_;
    std::optional<LineReader> keyboard_;
};

}  // namespace

std::span<const Option> job_options() { return job_option_table; }

ExitStatus run_job(const CommandLine& line, OpenFiles& files) {
    refuse_what_the_control_card_sets(line);
    const auto charset = std::make_shared<Charset>();
    const auto path = line.value("job");
    auto job = path ? open_deck(line, files, *path, charset) : nullptr;
    const ControlCard control =
        path ? read_control_card(*job, *path, show_notice)
             : simulator::parse_control_card(*line.value("control"), {"--control", 1}, show_notice);
    if (line.has("continue") && !control.operator_at_halts)
        tell(
            "sim1401: warning: without H on the control card, the first halt ends the job in spite of "
            "--continue");

    const auto cetis = chosen_cetis(line, &control);
    Session session(line, files, chosen_model(line, cetis));
    auto cards = std::make_unique<simulator::Decks>();
    if (job && !control.compile_and_go) cards->add(std::exchange(job, nullptr));
    cards->add(named_cards(
        session, control.compile_and_go ? SourceLayout::compile_and_go : SourceLayout::one_program, charset));
    fit_printer(session);
    if (cetis) equip_cetis(session.machine, *cetis);
    mount_job_tapes(session, control);

    HaltOperator halt_operator(session);
    const std::int64_t limit = session.instruction_limit();
    const Outputs outputs = open_outputs(session);
    Tracers tracers(session);
    session.dump = nullptr;  // the listing has one already
    simulator::Monitor monitor(session.machine, control,
                               {outputs.paper, outputs.punch, line.output_charset(),
                                [&](const simulator::Stop&) { return halt_operator.press_start(); }, limit});
    const simulator::JobCards::Conventions conventions{control.compile_and_go, cetis.has_value()};
    const ExitStatus status = tracers.finish(
        monitor.run(std::make_unique<simulator::JobCards>(std::move(cards), conventions), job.get()));
    return status == ExitStatus::waiting ? ExitStatus::failed : status;  // a job has no operator to wait for
}

}  // namespace ispra::program
