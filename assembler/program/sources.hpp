#pragma once

#include <string>
#include <vector>

#include "assembler/assemble.hpp"

// The assembler's dealings with files and the terminal, for the programs that link it.
namespace ispra::program {

/// A whole file, or standard input for `-`. Throws InputError if it cannot be read or is too large.
assembler::Source read_source(const std::string& path);

struct MacroSearch {
    std::string source;                   ///< the path of the source, whose folder is searched first
    std::vector<std::string> folders;     ///< searched next, in order
    std::vector<std::string> extensions;  ///< tried after `mac` and before none at all
    std::function<void(const std::string& path)> on_read;  ///< told of each file found, if set
};

/// Finds files by name in any letter case. Failing that, it offers a stray from a nearby folder named Macros.
assembler::MacroFinder macro_finder(MacroSearch search);

enum class Colour : std::uint8_t { at_terminal, always, never };

/// Writes to standard error.
void show_diagnostics(const std::vector<assembler::Diagnostic>& diagnostics,
                      Colour colour = Colour::at_terminal);

}  // namespace ispra::program
