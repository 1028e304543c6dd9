#pragma once

#include "simulator/run/deck_file.hpp"
#include "simulator/run/run.hpp"

namespace ispra::simulator {

/// What most likely lies behind a stop, and what would help. Either may be empty.
struct Diagnosis {
    std::string reason;
    std::optional<Advice> advice;
};

Diagnosis diagnose(const Stop& stop, const Run& run, const Leftovers& leftovers);

}  // namespace ispra::simulator
