#pragma once

// Users name all their files as if they were decks. These put each where it belongs, by the rules in
// manual/simulator.md.

#include "common/recognition/recognition.hpp"
#include "simulator/monitor/control_card.hpp"
#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// Whether the name alone says that the file is to be assembled.
bool is_named_as_source(std::string_view name);

/// What the file is that the run would be loaded from; a deck if there is none. A job there becomes the
/// description's job.
FileKind recognise_leading_file(RunDescription& description);

/// Makes each unknown file a deck or a source, or takes it from the hopper to its own unit. `has_program`
/// says that the hopper holds only data. Throws RunRefused for a file that has no place in the run.
void sort_files(RunDescription& description, const std::optional<ControlCard>& control, bool has_program);

}  // namespace ispra::simulator
