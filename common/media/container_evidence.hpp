#pragma once

#include <optional>

#include "common/media/tape_format.hpp"

namespace ispra {

/// The kind of container that a medium's first records show: SIMH (which stands for E11 too), TPC, P7B, or
/// Van Snyder's text for any text at all. Empty if they show none.
std::optional<TapeContainer> container_shown(Medium& medium);

}  // namespace ispra
