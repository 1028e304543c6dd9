#pragma once

#include "common/reference/entry.hpp"

namespace ispra::reference::of_1401 {

extern const Chapter arithmetic;
extern const Chapter moves;
extern const Chapter editing;
extern const Chapter branches;
extern const Chapter addresses;
extern const Chapter cards_and_printer;
extern const Chapter tapes_and_disks;
extern const Chapter declarations;
extern const Chapter assembler_control;
extern const Chapter macros;

}  // namespace ispra::reference::of_1401
