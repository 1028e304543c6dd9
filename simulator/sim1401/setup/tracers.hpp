#pragma once

#include "simulator/sim1401/session.hpp"
#include "simulator/tracing/profile.hpp"
#include "simulator/tracing/trace.hpp"

namespace ispra::program {

std::span<const Option> tracing_options();

/// The traces and the profile that the command line asks for. With none, the machine is not watched at all.
class Tracers {
public:
    explicit Tracers(Session& session);

    /// Writes the profile, and finishes the session.
    ExitStatus finish(const simulator::Stop& stop);

private:
    Session& session_;
    std::optional<simulator::InstructionTrace> instructions_;
    std::optional<simulator::DataFlowTrace> cycles_;
    std::optional<simulator::Profile> profile_;
    std::ostream* profile_file_ = nullptr;
};

}  // namespace ispra::program
