#include "simulator/run/debugging.hpp"

namespace ispra::simulator {

debugger::RunControl take_control(Run& run) {
    return {run.machine(),
            run.source(),
            {.load = [&run] { return run.load(); },
             .explain = [&run](const Stop& stop) { return run.explain(stop); },
             .instruction_limit = run.description().instruction_limit,
             .charset = run.description().outputs.charset}};
}

debugger::DebuggerOptions debugger_options(Run& run, std::ostream& replies) {
    const RunDescription& description = run.description();
    return {.replies = &replies,
            .load = [&run] { return run.load(); },
            .explain = [&run](const Stop& stop) { return run.explain(stop); },
            .typed_charset = description.input_charset.value_or(Charset::pierce_a),
            .shown_charset = description.outputs.charset,
            .instruction_limit = description.instruction_limit};
}

}  // namespace ispra::simulator
