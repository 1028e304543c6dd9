#pragma once

#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// Where the START key would take the next instruction from.
constexpr Address next_instruction(const Registers& registers) {
    return registers.branch_on_start ? registers.a : registers.i;
}

/// Tells the loader's instructions from the program's. The machine itself knows no difference.
struct Loading {
    bool in_progress = true;
    std::uint8_t overlay = 0;   ///< how often the program has gone back to the loader
    std::uint16_t program = 0;  ///< which of a job's programs it is, for those who count them

    /// Whether a program that goes to this address has gone back to its loader.
    static bool begins_at(Address next);

    /// Takes account of the instruction that `cpu` has just carried out.
    void follow(const Processor& cpu);

    /// The same for a jump that no instruction made, as by the LOAD key.
    void arrive_at(Address next);

    bool operator==(const Loading&) const = default;
};

}  // namespace ispra::simulator
