#include "simulator/run/debugging.hpp"

namespace ispra::simulator {
namespace {

/// ControlOptions and DebuggerOptions ask the same of the run.
template <typename Options>
Options connected_to(AnyRun& run, Options options) {
    if (run.description().checking) throw RunRefused("a run cannot be checked under the debugger");
    options.load = [&run] { return run.load(); };
    options.explain = [&run](const Stop& stop) { return run.explain(stop); };
    options.instruction_limit = run.description().instruction_limit;
    if (run.is_job()) {
        options.after_halt = [&run](const Stop& halt) { return run.carry_on(halt); };
        options.change_source = [&run](const SourceMap& source) { run.change_source(source); };
    }
    return options;
}

}  // namespace

debugger::RunControl take_control(AnyRun& run) {
    return {run.debugger_target(), run.source(),
            connected_to(run, debugger::ControlOptions{.charset = run.description().outputs.charset})};
}

debugger::DebuggerOptions debugger_options(AnyRun& run, std::ostream& replies) {
    const RunDescription& description = run.description();
    return connected_to(
        run, debugger::DebuggerOptions{.replies = &replies,
                                       .typed_charset = description.input_charset.value_or(Charset::pierce_a),
                                       .shown_charset = description.outputs.charset});
}

}  // namespace ispra::simulator
