#pragma once

#include <iosfwd>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// The registers and indicators on one line, in the words of EUR 2637; then all of storage, 100 positions to
/// a row, with a `1` under each word mark.
void write_dump(std::ostream& out, const Machine& machine, Charset charset = Charset::pierce_a);

enum class BlankRows : std::uint8_t { shown, left_out };

/// The part of a dump that shows storage, which may be of any size.
void write_storage(std::ostream& out, std::span<const Cell> storage, Charset charset,
                   BlankRows blank_rows = BlankRows::shown);

}  // namespace ispra::simulator
