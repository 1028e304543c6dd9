#pragma once

#include <string>

#include "common/inspection/loaded_program.hpp"

namespace ispra::inspection {

/// Shows where the storage that two programs load differs, and is empty if it does not. Programs with as many
/// overlays as each other are compared after each, up to the first that differs.
std::string program_differences(const LoadedProgram& left, const LoadedProgram& right, Charset charset);

}  // namespace ispra::inspection
