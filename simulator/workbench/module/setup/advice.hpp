#pragma once

#include "simulator/workbench/module/setup/project.hpp"

namespace ispra::workbench {

/// The libraries' advice in the page's terms, with the change to the project that follows it.
struct Suggestion {
    std::string text;
    OptionValues options = {};
    std::optional<std::string> control_card = {};
    std::string place = {};  ///< that needs a file, or whose file must be made writable
};

/// Empty if the page has no way to follow it.
std::optional<Suggestion> suggestion_for(const simulator::Advice& advice, const Project& project);

}  // namespace ispra::workbench
