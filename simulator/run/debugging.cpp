#include "simulator/run/debugging.hpp"

namespace ispra::simulator {

debugger::Surroundings debugger_settings(Run& run, std::ostream& replies) {
    const RunDescription& description = run.description();
    return {.replies = &replies,
            .load = [&run] { return run.load(); },
            .typed_charset = description.input_charset.value_or(Charset::pierce_a),
            .shown_charset = description.outputs.charset,
            .instruction_limit = description.instruction_limit};
}

}  // namespace ispra::simulator
