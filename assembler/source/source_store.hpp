#pragma once

#include <deque>
#include <memory_resource>
#include <optional>
#include <vector>

#include "assembler/base/options.hpp"
#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

using Lines = std::vector<const SourceLine*>;

/// A file, cut into lines.
struct LoadedFile {
    const SourceFile* file;
    Lines lines;
    /// Why the lines stop short of the end of the file. It is no fault unless they run out before END.
    std::optional<InputError> cut_short;
    Language language = Language::autocoder;  ///< of its first line
};

/// Owns every line of an assembly, so that statements and operands can be views of them.
class SourceStore {
public:
    LoadedFile load(const Source& source, int first_line = 1);

    /// A line that `caller` brought into the program, made from `model` or copied from it.
    SourceLine& generate(const SourceLine& model, const SourceLine& caller, std::string_view text);

    /// Likewise for a statement, which is set out in Autocoder's columns.
    SourceLine& generate(const SourceLine& model, const SourceLine& caller, std::string_view label,
                         std::string_view operation, std::string_view operands);

private:
    SourceLine& add(const SourceFile& file, int number, std::string_view text);

    std::pmr::monotonic_buffer_resource bytes_;
    std::deque<SourceFile> files_;
    std::pmr::deque<SourceLine> lines_{&bytes_};
};

}  // namespace ispra::assembler
