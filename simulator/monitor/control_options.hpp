#pragma once

// A control card as options with names, for a front end that offers a form in place of the characters.

#include <string>
#include <vector>

#include "simulator/monitor/control_card.hpp"

namespace ispra::simulator {

struct ControlOption {
    std::string name;
    std::string group;
    std::string label;
    std::string help;
    std::string characters;  ///< that ask for it
    bool is_chosen = false;
};

/// Every option, and whether this card has it. A tape has one for being there and one for low density.
std::vector<ControlOption> control_options(const ControlCard& card);

/// The card that asks for those that are chosen.
std::string control_card_text(const std::vector<ControlOption>& options);

}  // namespace ispra::simulator
