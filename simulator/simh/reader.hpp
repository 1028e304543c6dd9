#pragma once

#include <span>

#include "simulator/simh/host.hpp"

namespace ispra::simulator::simh {

/// How many command files may be open at once, the first included.
inline constexpr int most_nested_files = 10;

/// How many lines, and how many commands, a file may come to with those of each `do`.
inline constexpr std::size_t most_script_lines = 100'000;

/// Of a line, with its arguments filled in.
inline constexpr std::size_t longest_script_line = 1024;

/// Reads a command file, and each that it calls, up to the first `quit`. `arguments` are %0, the file's own
/// name, and %1 to %9. Throws InputError at the first command that will not be carried out.
Script read_script(std::span<const std::string> arguments, Folder& folder, bool old_conversions = false);

}  // namespace ispra::simulator::simh
