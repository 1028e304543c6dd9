#pragma once

#include "simulator/workbench/module/setup/project.hpp"

namespace ispra::workbench {

/// The lines that repeat the run in a shell, in a folder that has the project's files.
std::vector<std::string> command_lines(const Project& project);

}  // namespace ispra::workbench
