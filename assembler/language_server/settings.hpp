#pragma once

#include <functional>
#include <string>
#include <vector>

#include "assembler/base/options.hpp"

namespace ispra::language_server {

/// What a server is given by the program or the page that runs it.
struct Settings {
    /// For every assembly. The server sets `any_layout`, `find_macro` and the choice of outputs itself. A
    /// document whose language is `autocoder1410` is for that machine, whichever is named here.
    assembler::Options options;

    /// Gives the finder of saved macros for the source at a path, and may be empty. It is called for each
    /// assembly, so that new files are seen. A source that is no file, such as a new buffer, has no path.
    std::function<assembler::MacroFinder(const std::string& path)> macros_for;

    std::vector<std::string> macro_extensions;  ///< that an open document may have, besides `mac`
    std::string version;                        ///< to tell the client
};

}  // namespace ispra::language_server
