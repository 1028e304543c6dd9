#pragma once

#include <string_view>

namespace ispra::asm1401 {

/// Describes an instruction, a statement or a warning on standard output; `all` lists their names. Throws
/// UsageError for any other name.
void explain(std::string_view name);

}  // namespace ispra::asm1401
