#pragma once

#include <span>

#include "common/characters/cell.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/processor/stop.hpp"

namespace ispra::simulator {

/// What a 1401 or a 1410 has to show for a stop. Whatever is empty is left out.
struct StopAccount {
    Address i;
    Address a;
    Address b;
    bool has_started = true;                 ///< if not, there is no instruction to speak of
    std::span<const Cell> instruction = {};  ///< as storage has it
    std::string meaning = {};                ///< the same in Autocoder
    std::string lights = {};
    std::string reason = {};
};

/// The account, for a person. An ordinary halt takes one line.
std::string stop_text(const Stop& stop, const StopAccount& account, const SourceMap& source);

}  // namespace ispra::simulator
