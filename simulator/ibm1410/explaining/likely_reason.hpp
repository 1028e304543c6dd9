#pragma once

#include <string>

#include "simulator/ibm1410/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::ibm1410 {

/// The mistake that most often lies behind such a stop; empty if there is nothing to add to its detail.
std::string likely_reason(const Machine& machine, const Stop& stop, const simulator::SourceMap& source);

/// The load key found no record to read, so that no instruction has been fetched.
bool has_failed_to_load(const Machine& machine, const Stop& stop);

/// The record that the load key read does not start with an instruction.
bool has_loaded_no_program(const Machine& machine, const Stop& stop);

/// The machine was started by hand, where no instruction begins.
bool had_false_start(const Machine& machine, const Stop& stop);

/// The address that stopped it is one that a larger 1410 has.
bool needs_more_storage(const Machine& machine, const Stop& stop);

}  // namespace ispra::ibm1410
