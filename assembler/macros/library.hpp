#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "assembler/base/reporter.hpp"
#include "assembler/source/fields.hpp"
#include "assembler/source/source_store.hpp"

namespace ispra::assembler {

/// A macro or a closed routine: the cards of its file, without HEADR and blank lines.
struct LibraryEntry {
    std::string name;
    std::string stray_folder;  ///< as in Source
    std::vector<Fields> cards;
};

/// Finds macros and routines, and reads each file once.
class Library {
public:
    Library(const Options& options, SourceStore& store, Reporter& reporter)
        : options_(options), store_(store), reporter_(reporter) {}

    /// Null if there is none. IBM's library goes by the first three letters, so those are tried too.
    /// An entry off the search path is reported and then used, so that what it defines is not missed as well.
    const LibraryEntry* find(Span name);

private:
    const LibraryEntry* find_exactly(std::string_view name);
    LibraryEntry read(std::string_view name, const Source& source);

    const Options& options_;
    SourceStore& store_;
    Reporter& reporter_;
    std::map<std::string, std::optional<LibraryEntry>, std::less<>> entries_;
    std::set<std::string> stray_folders_;  ///< those reported
};

}  // namespace ispra::assembler
