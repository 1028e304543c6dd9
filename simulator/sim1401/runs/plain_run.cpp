#include "simulator/sim1401/runs/plain_run.hpp"

#include "simulator/sim1401/setup/card_files.hpp"
#include "simulator/sim1401/setup/mounting.hpp"
#include "simulator/sim1401/setup/outputs.hpp"
#include "simulator/sim1401/setup/processor_options.hpp"
#include "simulator/sim1401/setup/tracers.hpp"

namespace ispra::program {
namespace {

constexpr auto running_option_table = std::to_array<Option>({
    {"", "", "Running"},
    {"load", "cards|tape", "press LOAD on the reader (the default), or TAPE LOAD for unit 1"},
    {"continue", "N", "press START at the first N halts"},
    {"max-instructions", "N", "stop after N instructions"},
});

}  // namespace

std::span<const Option> running_options() { return running_option_table; }

std::unique_ptr<Session> prepare_session(const CommandLine& line, OpenFiles& files) {
    if (!loads_from_tape(line) && line.operands().empty())
        throw UsageError("name a deck or a source to run, or use --load tape");

    const auto cetis = chosen_cetis(line);
    auto session = std::make_unique<Session>(line, files, chosen_model(line, cetis));
    session->machine.cpu.switches = chosen_switches(line);
    session->machine.devices.reader.load(named_cards(*session));
    fit_printer(*session);
    if (cetis) equip_cetis(session->machine, *cetis);
    mount_named_media(*session);
    open_outputs(*session);
    return session;
}

std::optional<simulator::Stop> press_load(Session& session) {
    return loads_from_tape(session.line) ? session.machine.load_tape() : session.machine.load_cards();
}

ExitStatus run_plainly(Session& session) {
    std::int64_t starts = session.line.number("continue").value_or(0);
    const std::int64_t limit = session.instruction_limit();
    Tracers tracers(session);
    if (const auto failure = press_load(session)) return tracers.finish(*failure);
    for (;;) {
        const simulator::Stop stop = session.machine.run(limit);
        if (stop.cause != simulator::Cause::halt || starts-- == 0) return tracers.finish(stop);
        session.tell_stop(stop);
    }
}

}  // namespace ispra::program
