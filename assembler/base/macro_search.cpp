#include "assembler/base/macro_search.hpp"

#include <map>

#include <fmt/format.h>

#include "assembler/base/options.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {

std::vector<std::string> macro_file_names(std::string_view macro, std::span<const std::string> extensions) {
    std::vector<std::string> names{fmt::format("{}.MAC", macro)};
    for (const std::string& extension : extensions)
        names.push_back(
            fmt::format("{}{}{}", macro, extension.starts_with('.') ? "" : ".", to_upper(extension)));
    names.emplace_back(macro);
    return names;
}

MacroFinder macros_among(std::vector<Source> files, std::vector<std::string> extensions) {
    std::map<std::string, Source> by_name;
    for (std::vector<Source> given = std::move(files); Source & file : given) {
        const std::string name = to_upper(file.name.substr(file.name.find_last_of("/\\") + 1));
        by_name.try_emplace(name, std::move(file));
    }
    return [known = std::move(by_name), endings = std::move(extensions)](std::string_view macro) {
        for (const std::string& name : macro_file_names(macro, endings)) {
            if (const auto found = known.find(name); found != known.end())
                return std::optional(found->second);
        }
        return std::optional<Source>();
    };
}

}  // namespace ispra::assembler
