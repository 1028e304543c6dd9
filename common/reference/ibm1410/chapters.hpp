#pragma once

#include "common/reference/entry.hpp"

namespace ispra::reference::of_1410 {

extern const Chapter arithmetic;
extern const Chapter moves;
extern const Chapter editing;
extern const Chapter comparing;
extern const Chapter branches;
extern const Chapter input_output;
extern const Chapter channels;
extern const Chapter declarations;
extern const Chapter assembler_control;
extern const Chapter macros;

/// The `registers` of most instructions that work on two fields.
inline constexpr Text left_of_both_fields =
    "Each address register points just left of the last position used in its field.";

/// The `registers` of a branch that has one address.
inline constexpr Text after_a_branch =
    "The A-address register holds I. If the branch is taken, the B-address register holds the address of the "
    "instruction after it, which `SBR` can store as the way back. Otherwise it holds I too.";

/// The `timing` of a branch that has one address.
inline constexpr Text time_of_a_branch = "`LI + 1` cycles, or `LI + 2` if the branch is taken.";

}  // namespace ispra::reference::of_1410
