#pragma once

// How a trace of instructions is shown, for either machine.

#include <chrono>
#include <string>

#include "common/machine/machine_type.hpp"

namespace ispra::simulator {

struct TraceRow {
    std::string address;
    std::string label;
    std::string instruction;
    std::string decimal_operands;
    std::string a;
    std::string b;
    std::string cycles;
    std::chrono::duration<double, std::milli> elapsed;
};

// Neither ends its line.
std::string trace_heading(MachineType machine);
std::string trace_text(const TraceRow& row);

/// The operands of an instruction that has no labels, unless it reads the same with them.
std::string decimal_operands(const std::string& with_labels, const std::string& without);

}  // namespace ispra::simulator
