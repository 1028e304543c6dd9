#pragma once

// The two commands that name registers and positions. Each gives a command for every one that is named.

#include "common/characters/charset.hpp"
#include "simulator/simh/words.hpp"

namespace ispra::simulator::simh {

Commands read_examine(Words& words);
Commands read_deposit(Words& words, Charset charset, const Notify& notify);

}  // namespace ispra::simulator::simh
