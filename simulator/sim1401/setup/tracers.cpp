#include "simulator/sim1401/setup/tracers.hpp"

namespace ispra::program {
namespace {

constexpr auto tracing_option_table = std::to_array<Option>({
    {"", "", "Traces and time"},
    {"trace", "FILE", "each instruction, with labels and decimal addresses"},
    {"trace-cycles", "FILE", "each storage cycle, as IBM's Data Flow manual shows them"},
    {"profile", "FILE", "the listing, with counts and 1401 time for each line"},
});

}  // namespace

std::span<const Option> tracing_options() { return tracing_option_table; }

Tracers::Tracers(Session& session) : session_(session) {
    const CommandLine& line = session.line;
    if (const auto path = line.value("trace"))
        instructions_.emplace(session.machine, session.files.output(*path, "the trace"), session.source);
    if (const auto path = line.value("trace-cycles")) {
        cycles_.emplace(session.machine, session.files.output(*path, "the trace of cycles"), session.source,
                        line.output_charset());
    }
    if (const auto path = line.value("profile")) {
        profile_file_ = &session.files.output(*path, "the profile");
        profile_.emplace(session.machine, session.source);
    }
}

ExitStatus Tracers::finish(const simulator::Stop& stop) {
    if (profile_) write_profile(*profile_file_, *profile_);
    return session_.finish(stop);
}

}  // namespace ispra::program
