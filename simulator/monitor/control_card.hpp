#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "common/text/errors.hpp"
#include "simulator/devices/devices.hpp"
#include "simulator/processor/registers.hpp"

namespace ispra::simulator {

/// What the characters of a Euratom control card ask for.
struct ControlCard {
    Switches switches;                                          ///< A-G and &
    std::array<std::optional<Density>, tape_unit_count> tapes;  ///< 1-6, each with H or L
    bool operator_at_halts = false;                             ///< H
    bool strict_addresses = false;                              ///< K
    bool tape_load = false;                                     ///< T
    bool compile_and_go = false;                                ///< U
    bool trace = false;                                         ///< *
    bool punch_memory = false;                                  ///< $
    bool restore_memory = false;                                ///< =

    /// What is wrong with a tape's digit, and where. It ends the job before it starts.
    std::optional<std::string> tape_error;

    bool names_tape(int unit) const { return tapes.at(unit - 1).has_value(); }
};

/// Reads up to the first blank. `notify` hears of any character that means nothing.
ControlCard parse_control_card(std::string_view text, const Place& place, const Notify& notify);

/// Takes the cards of a job as far as its control card, passing over patch cards. Throws InputError if there
/// is none, or if the 7090's own cards come first.
ControlCard read_control_card(Hopper& job, const std::string& file, const Notify& notify);

}  // namespace ispra::simulator
