#pragma once

#include <iosfwd>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// The registers and indicators on one line, in the words of EUR 2637; then all of storage, 100 positions to
/// a row, with a `1` under each word mark.
void write_dump(std::ostream& out, const Machine& machine, Charset charset = Charset::pierce_a);

}  // namespace ispra::simulator
