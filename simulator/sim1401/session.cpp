#include "simulator/sim1401/session.hpp"

#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/dump.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/machine/report.hpp"
#include "simulator/sim1401/setup/mounting.hpp"

namespace ispra::program {
namespace {

using simulator::Cause;
using simulator::Outcome;

simulator::Engine chosen_engine(const CommandLine& line) {
    return static_cast<simulator::Engine>(line.choice("engine", {"fast", "cycle"}).value_or(0));
}

ExitStatus exit_status(Cause cause) {
    switch (outcome(cause)) {
    case Outcome::halted: return ExitStatus::success;
    case Outcome::error: return ExitStatus::failed;
    case Outcome::waiting: return ExitStatus::waiting;
    case Outcome::cut_short: break;
    }
    return ExitStatus::interrupted;
}

std::string advice(const Session& session, const simulator::Stop& stop) {
    const simulator::Processor& cpu = session.machine.cpu;
    const bool is_cetis = cpu.model().rules != nullptr;
    if (stop.light && cpu.counts.instructions < 2 && session.machine.devices.reader.cards_read() == 1) {
        if (session.line.has("job")) return "a deck after the control card, or --control CHARS with a source";
        return "--job FILE if the file is a job, or a name that ends in .s if it is a source";
    }
    switch (stop.cause) {
    case Cause::missing_feature: return is_cetis ? "--model 1401 has it" : "leaving out that --no-feature";
    case Cause::model_rule: return cpu.counts.cycles.count() > 0 ? "--model 1401 lifts the limits" : "";
    case Cause::beyond_storage:
        if (cpu.storage.size() == address_space) return {};
        return is_cetis ? "--model 1401 has 16,000 positions" : "a larger --memory";
    case Cause::unpunched_channel: return "--carriage-tape FILE; the standard tape has only channel 1";
    default: return mounting_advice(session, stop);
    }
}

}  // namespace

Session::Session(const CommandLine& command_line, OpenFiles& open_files, simulator::Model model)
    : line(command_line), files(open_files), machine(std::move(model), chosen_engine(command_line)) {}

bool is_job(const CommandLine& line) { return line.has("job") || line.has("control"); }
bool loads_from_tape(const CommandLine& line) { return line.choice("load", {"cards", "tape"}) == 1; }

std::int64_t Session::instruction_limit() const {
    return line.number("max-instructions").value_or(simulator::Machine::no_limit);
}

std::string explain_with_advice(const Session& session, const simulator::Stop& stop) {
    const std::string help = advice(session, stop);
    return explain(session.machine, stop, session.source) + (help.empty() ? "" : "\n  try          " + help);
}

void Session::tell_stop(const simulator::Stop& stop) {
    if (stop.cause != Cause::halt || !line.has("quiet"))
        attendant.tell("sim1401: " + explain_with_advice(*this, stop));
}

ExitStatus Session::finish(const simulator::Stop& stop) {
    machine.devices.run_out_cards();
    if (dump != nullptr) write_dump(*dump, machine, line.output_charset());
    if (report != nullptr) *report << report_json(machine, stop);
    attendant.settle();
    files.commit();

    if (!line.has("debug") && !line.has("script")) tell_stop(stop);  // the debugger has explained it
    if (cards_not_kept > 0) {
        tell(fmt::format("sim1401: warning: {} punched and not kept; --punch FILE keeps them",
                         counted(cards_not_kept, "card")));
    }
    if (!line.has("quiet")) {
        tell(fmt::format("sim1401: {}; on a 1401: {}",
                         counted(machine.cpu.counts.instructions, "instruction"),
                         simulator::duration_text(machine.elapsed())));
    }
    return exit_status(stop.cause);
}

}  // namespace ispra::program
