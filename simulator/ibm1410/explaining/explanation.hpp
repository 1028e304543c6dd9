#pragma once

#include <string>

#include "simulator/ibm1410/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::ibm1410 {

using simulator::SourceMap;

/// For a program of which nothing is known but that it is the 1410's.
SourceMap no_source();

/// Why the machine stopped, for a person: the cause and address, the source line if known, the instruction,
/// the registers, and a likely reason. An ordinary halt takes one line. Safe to show at a terminal.
std::string explain(const Machine& machine, const Stop& stop, const SourceMap& source = no_source());

/// The same, from a caller that knows the reason better.
std::string explain_with_reason(const Machine& machine, const Stop& stop, const SourceMap& source,
                                const std::string& reason);

/// The instruction that starts at the first of `cells` as Autocoder would write it, with labels if known;
/// empty if it is none.
std::string instruction_text(std::span<const Cell> cells, const SourceMap& source = {});

}  // namespace ispra::ibm1410
