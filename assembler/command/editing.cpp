#include "assembler/command/editing.hpp"

#include <filesystem>
#include <iostream>

#include "assembler/language_server/framing.hpp"
#include "common/program/command_line.hpp"

namespace ispra::assembler_command {

program::ExitStatus serve_editor(const Settings& settings) {
    // An editor knows a file only by its full path.
    program::MacroSearch common = settings.macros;
    for (std::string& folder : common.folders) folder = std::filesystem::absolute(folder).lexically_normal();
    const auto macros_for = [&](const std::string& path) -> assembler::MacroFinder {
        // A buffer that was never saved has no folder of its own.
        if (path.empty() && common.folders.empty()) return [](std::string_view) { return std::nullopt; };
        program::MacroSearch search = common;
        search.source = path.empty() ? common.folders[0] + "/" : path;
        return program::macro_finder(std::move(search));
    };
    language_server::Server server({.options = settings.options,
                                    .macros_for = macros_for,
                                    .macro_extensions = settings.macros.extensions,
                                    .version = std::string(program::version())});
    std::ios::sync_with_stdio(false);
    return serve(server, std::cin, std::cout) == 0 ? program::ExitStatus::success
                                                   : program::ExitStatus::failed;
}

}  // namespace ispra::assembler_command
