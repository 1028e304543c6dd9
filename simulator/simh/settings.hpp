#pragma once

#include "simulator/simh/words.hpp"

namespace ispra::simulator::simh {

/// Reads what follows `set`. A setting that changes nothing here gives no command.
Commands read_settings(Words& words);

/// The name that follows `format=` or `attach -f`.
TapeContainer read_tape_format(Words& words);

}  // namespace ispra::simulator::simh
