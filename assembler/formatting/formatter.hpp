#pragma once

#include <string>
#include <vector>

#include "assembler/base/options.hpp"

namespace ispra::assembler {

struct Formatted {
    /// In UTF-8, with a line for each line of the source and the same kind of line end. If the source cannot
    /// be formatted safely, these are its own bytes.
    std::string text;
    std::vector<Diagnostic> diagnostics;  ///< about the formatting, and not the errors of an assembly
    bool succeeded = false;               ///< no diagnostic is an error
};

/// Sets out a source or a macro file in card columns, from any layout. Nothing is cut, and the lines after
/// END stay as they are. It fails rather than give a text that has another deck, or that would change again.
Formatted format_source(const Source& source, const Options& options = {});

}  // namespace ispra::assembler
