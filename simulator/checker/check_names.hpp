#pragma once

#include <array>
#include <string_view>

namespace ispra::simulator {

/// In the order of Check. They stand apart so that the assembler can know them without the simulator's
/// library.
inline constexpr std::array<std::string_view, 7> names_of_checks = {
    "field-overrun", "stray-word-mark", "not-numeric",   "lost-carry",
    "uninitialized", "code-overwrite",  "runs-into-data"};

}  // namespace ispra::simulator
