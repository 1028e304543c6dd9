#pragma once

// The 8K machine of the CETIS computing centre at Ispra, as the 7090 program of EUR 2637 simulated it. All
// that sets it apart from a 1401 is in this folder.

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

inline constexpr int cetis_storage_size = 8000;

struct CetisOptions {
    bool strict_addresses = false;  ///< a bad address stops the machine even where it is not used
    bool private_tapes = false;     ///< no other program will read the tapes, so records keep their length
    std::uint32_t seed = 1401;      ///< for what storage holds at first
};

Model cetis_model(const CetisOptions& options = {});

/// Gives a machine of that model its storage contents, printer and tape units.
void equip_cetis(Machine& machine, const CetisOptions& options = {});

}  // namespace ispra::simulator
