#pragma once

// Users name all their files as if they were decks. These put each where it belongs, by the rules in
// manual/simulator.md.

#include "common/recognition/recognition.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Whether the name alone says that the file is to be assembled.
bool is_named_as_source(std::string_view name);

/// What the file is that the run would be loaded from; a deck if there is none. A job there becomes the
/// description's job.
FileKind recognise_leading_file(RunDescription& description);

/// What is known of a run before its files are looked at.
struct Sorting {
    MachineType machine;
    bool loads_tape = false;
    bool has_program = false;   ///< already, so that the hopper holds only data
    bool compiles_all = false;  ///< as a compile-and-go job does
};

/// Makes each unknown file a deck or a source, or takes it from the hopper to its own unit. Throws RunRefused
/// for a file that has no place in the run.
void sort_files(RunDescription& description, const Sorting& sorting);

}  // namespace ispra::simulator
