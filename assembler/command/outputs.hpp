#pragma once

#include "assembler/command/settings.hpp"

namespace ispra::assembler_command {

/// No old file is replaced until every new one is whole. After errors there is only the listing. Throws
/// InputError rather than replace a file that is plainly something else.
void write_outputs(const Settings& settings, const assembler::Assembly& assembly);

/// Writes a file that appears only when it is complete, or standard output for `-`.
void write_whole(const std::string& path, std::string_view bytes);

/// Writes to standard error, in the form that was asked for.
void report(const Settings& settings, const std::vector<assembler::Diagnostic>& diagnostics);

}  // namespace ispra::assembler_command
