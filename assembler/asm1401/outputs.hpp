#pragma once

#include "assembler/asm1401/settings.hpp"

namespace ispra::asm1401 {

/// No old file is replaced until every new one is whole. After errors there is only the listing. Throws
/// InputError rather than replace a file that is plainly something else.
void write_outputs(const Settings& settings, const assembler::Assembly& assembly);

}  // namespace ispra::asm1401
