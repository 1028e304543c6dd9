#pragma once

#include "common/reference/reference.hpp"

namespace ispra::assembler {

/// An entry for each of `warning_names`: what the warning means, how to mend it, and a source that draws it.
const reference::Book& warning_explanations();

}  // namespace ispra::assembler
