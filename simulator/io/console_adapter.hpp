#pragma once

#include "simulator/devices/console.hpp"
#include "simulator/processor/processor.hpp"

namespace ispra::simulator {

/// M or L with %T0. In load mode a word mark is typed as a word separator before its character.
void use_console(Processor& cpu, Console& console);

}  // namespace ispra::simulator
