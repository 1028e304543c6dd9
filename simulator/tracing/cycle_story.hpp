#pragma once

#include <string>

#include "simulator/processor/cycle_log.hpp"

namespace ispra::simulator {

/// What the Data Flow manual calls the cycle at that place in an instruction's log: "I-Op", "I-3", "A".
std::string cycle_name(const CycleLog& cycles, std::size_t at);

/// What happens in it, in a sentence or two for a student.
std::string cycle_story(const CycleLog& cycles, std::size_t at);

/// The same two for a machine whose log says only what was read and stored, and why.
std::string_view access_name(const StorageCycle& cycle);
std::string access_story(const StorageCycle& cycle);

/// What the Data Flow manual's figure of the processor has wires between.
enum class FlowPart : std::uint8_t {
    i_address,
    a_address,
    b_address,
    star,
    storage,
    b_register,
    a_register,
    op_register,
    logic
};

/// The wires that the cycle uses, each from one part to another.
std::vector<std::pair<FlowPart, FlowPart>> cycle_paths(const CycleLog& cycles, std::size_t at);

}  // namespace ispra::simulator
