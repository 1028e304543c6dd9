#pragma once

#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// The options that put a medium on a unit.
std::span<const Option> mounting_options();

/// Mounts all that the command line names.
void mount_named_media(Session& session);

/// A new file is a SIMH image, unless its name ends in .e11 or .p7b.
void mount_tape(Session& session, int unit, const std::string& path, simulator::Protection protection);
void mount_scratch_tape(Session& session, int unit);

/// `drive` is a 1311, from 0 to 4.
void mount_pack(Session& session, int drive, const std::string& path, simulator::Protection protection);

/// The option that would let the machine go on from this stop; empty if mounting would not help.
std::string mounting_advice(const Session& session, const simulator::Stop& stop);

}  // namespace ispra::program
