#include "simulator/sim1401/simh_run.hpp"

#include "common/program/command_line.hpp"
#include "simulator/sim1401/simh_host.hpp"
#include "simulator/simh/file_rules.hpp"
#include "simulator/simh/interpreter.hpp"
#include "simulator/simh/reader.hpp"

namespace ispra::program {
namespace {

namespace simh = simulator::simh;

std::vector<std::string> inputs_named_by_options(const simulator::RunDescription& base,
                                                 const Session& session) {
    std::vector<std::string> paths;
    for (const auto* input : {&base.computer.carriage_tape, &base.paper_tape, &base.punch_feed}) {
        if (*input) paths.push_back((*input)->name());
    }
    if (base.restore) paths.push_back(base.restore->cards.name());
    if (const auto& keys = session.preferences().console.keys) paths.push_back(*keys);
    return paths;
}

/// Takes from `base` what the interpreter is to look after itself.
simh::Conditions take_conditions(simulator::RunDescription& base) {
    const auto& outputs = base.outputs;
    simh::Conditions conditions{.units = {outputs.charset, outputs.printer},
                                .engine = std::exchange(base.computer.engine, simulator::Engine::cycle),
                                .instruction_limit = base.instruction_limit};
    if (outputs.trace != nullptr || outputs.cycle_trace != nullptr || outputs.profile != nullptr)
        conditions.engine = simulator::Engine::cycle;
    if (const auto tape = std::exchange(base.computer.carriage_tape, std::nullopt))
        conditions.units.carriage_tape = simulator::CarriageTape::read(*tape->open(), tape->name());
    if (!base.computer.chain) base.computer.chain = simulator::Chain(outputs.charset);
    return conditions;
}

}  // namespace

ExitStatus obey_simh_file(const SimhFile& file, simulator::RunDescription base, Session& session) {
    const bool is_old = base.outputs.charset == Charset::simh_old;
    if (is_old != (base.input_charset == Charset::simh_old))
        throw UsageError(
            "SimH's old encoding is for reading and writing alike; give only --charset simh-old");
    SimhFolder folder(file, session);
    const simh::Script script = simh::read_script(file.arguments, folder, is_old);
    simh::FileRules(script, folder, inputs_named_by_options(base, session)).rehearse(script.commands);

    simh::Conditions conditions = take_conditions(base);
    base.outputs.charset = simh::console_charset(script, base.outputs.charset);
    base.input_charset = base.outputs.charset;
    const auto opened = session.open(std::move(base));
    auto& run = dynamic_cast<simulator::Run&>(*opened);
    SimhHost host(run, folder, session);
    const simh::Ending ending = simh::obey(script, run.machine(), folder, host, std::move(conditions));
    session.finish(run, ending.stop);
    session.sum_up(run);
    return ending.at_breakpoint ? ExitStatus::success : exit_status(run, ending.stop);
}

}  // namespace ispra::program
