#pragma once

#include <iosfwd>
#include <string>

#include "common/characters/charset.hpp"
#include "simulator/ibm1410/processor/processor.hpp"

namespace ispra::ibm1410 {

/// The names of a channel's indicators that are on, as in "busy, wrong length".
std::string status_text(std::uint8_t status);

/// The same, with the interlock, the overlap and the priority requests that stand at that time.
std::string channel_text(const ChannelState& channel, Time now);

/// The registers and the indicators that are on; then storage, 100
/// positions to a row, with a `1` under each word mark. Blank rows are left out.
void write_dump(std::ostream& out, const Processor& cpu, Charset charset = Charset::pierce_a);

}  // namespace ispra::ibm1410
