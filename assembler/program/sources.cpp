#include "assembler/program/sources.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <memory>

#include <unistd.h>

#include "assembler/base/limits.hpp"
#include "assembler/base/macro_search.hpp"
#include "common/program/command_line.hpp"
#include "common/program/files.hpp"
#include "common/text/strings.hpp"

namespace ispra::program {
namespace {

namespace fs = std::filesystem;

/// The files of a folder, by their names in capitals. Looking names up here also keeps them from being paths.
using FolderIndex = std::map<std::string, fs::path>;

FolderIndex index_folder(const fs::path& folder) {
    FolderIndex index;
    std::error_code error;
    for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; !error && entry != end;
         entry.increment(error)) {
        if (std::error_code ignored; !entry->is_regular_file(ignored)) continue;
        const fs::path name = entry->path().filename();
        // Of names that differ only in case, the choice must not depend on the order of the folder.
        fs::path& kept = index[to_upper(name.string())];
        kept = std::max(kept, folder / name);
    }
    return index;
}

/// Folders named Macros, in any letter case, beside the source or up to two levels above it.
std::vector<fs::path> macro_folders_near(const fs::path& source) {
    std::vector<fs::path> folders;
    for (const char* level : {".", "..", "../.."}) {
        for (const char* name : {"Macros", "macros", "MACROS"}) {
            const fs::path folder = (source.parent_path() / level / name).lexically_normal();
            if (std::error_code ignored; fs::is_directory(folder, ignored)) folders.push_back(folder);
        }
    }
    return folders;
}

class MacroFolders {
public:
    explicit MacroFolders(MacroSearch search) : search_(std::move(search)) {
        search_.folders.insert(search_.folders.begin(), fs::path(search_.source).parent_path().string());
    }

    std::optional<assembler::Source> operator()(std::string_view name) {
        // Most programs call no macro, so the folders are not read until one does.
        while (indexes_.size() < search_.folders.size())
            indexes_.push_back(index_folder(search_.folders[indexes_.size()]));
        for (const std::string& file : assembler::macro_file_names(name, search_.extensions)) {
            for (const FolderIndex& index : indexes_) {
                const auto found = index.find(file);
                if (found != index.end()) return read(found->second);
            }
        }
        return find_stray(name);
    }

private:
    assembler::Source read(const fs::path& file) const {
        if (search_.on_read) search_.on_read(file.string());
        return read_source(file.string());
    }

    std::optional<assembler::Source> find_stray(std::string_view name) {
        if (!strays_) {
            strays_.emplace();
            for (const fs::path& folder : macro_folders_near(search_.source))
                strays_->merge(index_folder(folder));
        }
        const auto found = strays_->find(std::string(name) + ".MAC");
        if (found == strays_->end()) return std::nullopt;
        try {
            assembler::Source source = read(found->second);
            source.stray_folder = found->second.parent_path().string();
            return source;
        } catch (const InputError&) {
            return std::nullopt;  // nobody asked for this file, so its faults must not end the assembly
        }
    }

    MacroSearch search_;
    std::vector<FolderIndex> indexes_;
    std::optional<FolderIndex> strays_;
};

bool terminal_shows_colour() {
    const char* terminal = std::getenv("TERM");
    const char* refused = std::getenv("NO_COLOR");
    return isatty(STDERR_FILENO) != 0 && (refused == nullptr || *refused == '\0') &&
           (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

assembler::Source read_source(const std::string& path) {
    InputFile file(path);
    assembler::Source source{file.name(), {}};
    std::array<char, 65536> chunk;
    while (const std::streamsize count = file.stream().rdbuf()->sgetn(chunk.data(), chunk.size())) {
        source.text.append(chunk.data(), count);
        if (source.text.size() > assembler::limits::file_bytes) {
            throw InputError({file.name()}, fmt::format("a source cannot be larger than {} MiB",
                                                        assembler::limits::file_bytes >> 20U));
        }
    }
    return source;
}

assembler::MacroFinder macro_finder(MacroSearch search) { return MacroFolders(std::move(search)); }

void show_diagnostics(const std::vector<assembler::Diagnostic>& diagnostics, Colour colour) {
    const bool coloured =
        colour == Colour::always || (colour == Colour::at_terminal && terminal_shows_colour());
    for (const assembler::Diagnostic& diagnostic : diagnostics) {
        std::string text = assembler::diagnostic_text(diagnostic, coloured);
        text.pop_back();  // `tell` ends the line
        tell(text);
    }
}

}  // namespace ispra::program
