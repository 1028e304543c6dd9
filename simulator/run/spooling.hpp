#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

/// A blank medium that is not kept.
std::shared_ptr<Medium> scratch_medium(std::string name, const RunDescription& description);

/// Copies all of an input to a scratch medium of the same name. Throws InputError past a gibibyte.
std::shared_ptr<Medium> spool(const Input& input, const RunDescription& description);

/// The medium's bytes, to be read as often as need be.
Input as_input(const std::shared_ptr<Medium>& medium);

}  // namespace ispra::simulator
