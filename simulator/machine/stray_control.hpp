#pragma once

#include <string>

#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::simulator {

/// Null unless the source has a constant or an area here, and no overlay has an instruction.
const SymbolMap::Line* data_at(Address address, const SourceMap& source);

/// "the constant TOTAL", "the area from line 12".
std::string title_of(const SymbolMap::Line& data, const SourceMap& source);

/// Whether a loader has been read, from cards or from tape. If not, the machine was started by hand.
bool was_loaded(const Machine& machine);

/// Whether the machine stopped where the last branch sent it, before it read an instruction there.
bool stopped_on_arrival(const Machine& machine, const Stop& stop);

/// Whether it was started by hand at an address where no instruction begins.
bool had_false_start(const Machine& machine, const Stop& stop);

/// How the machine came to be where the program has no instruction, and what to change. Empty if there is no
/// sign that it did. What it then made of the characters there is an accident, and no setting would help.
std::string how_control_strayed(const Machine& machine, const Stop& stop, const SourceMap& source);

/// Whether the stop was for an address above the top of storage, which a larger machine would have.
bool needs_more_storage(const Machine& machine, const Stop& stop);

/// Whether the machine goes on to the next instruction after this one without being told to.
bool falls_through(Op op, int length);

}  // namespace ispra::simulator
