#pragma once

#include <string>

#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::simulator {

/// Why the machine stopped, for a person: the cause and address, the source line if known, the instruction,
/// the registers and lights, and a likely reason. An ordinary halt takes one line. Safe to show at a
/// terminal.
std::string explain(const Machine& machine, const Stop& stop, const SourceMap& source = {});

/// The same, from a caller that knows the reason better.
std::string explain_with_reason(const Machine& machine, const Stop& stop, const SourceMap& source,
                                const std::string& reason);

/// The instruction at `address` as Autocoder would write it, with labels if known; empty if it is none.
std::string instruction_text(const Storage& storage, Address address, const SourceMap& source = {});
std::string instruction_text(std::span<const Cell> instruction, const SourceMap& source);

/// "1 h 20 min", "3.5 s", "12 ms".
std::string duration_text(std::chrono::duration<double> time);

}  // namespace ispra::simulator
