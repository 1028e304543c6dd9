#include "assembler/asm1401/editing.hpp"

#include <iostream>

#include "assembler/language_server/framing.hpp"

namespace ispra::asm1401 {

program::ExitStatus serve_editor(const Settings& settings) {
    const auto macros_for = [&](const std::string& path) {
        program::MacroSearch search = settings.macros;
        search.source = path;
        return program::macro_finder(std::move(search));
    };
    language_server::Server server({.options = settings.options,
                                    .macros_for = macros_for,
                                    .macro_extensions = settings.macros.extensions});
    std::ios::sync_with_stdio(false);
    return serve(server, std::cin, std::cout) == 0 ? program::ExitStatus::success
                                                   : program::ExitStatus::failed;
}

}  // namespace ispra::asm1401
