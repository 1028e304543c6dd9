#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

std::span<const Option> job_options();

/// Runs the job that --job or --control describes.
ExitStatus run_job(const CommandLine& line, OpenFiles& files);

}  // namespace ispra::program
