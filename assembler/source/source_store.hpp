#pragma once

#include <deque>
#include <memory_resource>
#include <optional>
#include <vector>

#include "assembler/base/options.hpp"
#include "assembler/base/source_line.hpp"
#include "assembler/source/card_builder.hpp"

namespace ispra::assembler {

using Lines = std::vector<SourceLine*>;

/// A file, cut into lines.
struct LoadedFile {
    SourceFile* file;
    Lines lines;
    /// Why the lines stop short of the end of the file. It is no fault unless they run out before END.
    std::optional<InputError> cut_short;
    bool has_tabs = false;
};

/// Owns every line of an assembly, so that statements and operands can be views of them.
class SourceStore {
public:
    explicit SourceStore(MachineType machine) : machine_(machine) {}

    LoadedFile load(const Source& source, int first_line = 1);

    /// Gives a line the card that was built from it.
    void rearrange(SourceLine& line, const CardBuilder& built);

    /// A line that `caller` brought into the program as it stands.
    SourceLine& copy(const SourceLine& model, const SourceLine& caller);

    /// Likewise for a statement made from `model`, which is set out in Autocoder's columns.
    SourceLine& generate(const SourceLine& model, const SourceLine& caller, std::string_view label,
                         std::string_view operation, std::string_view operands);

private:
    void set_card(SourceLine& line, std::string_view tidy);
    SourceLine& add(const SourceFile& file, int number, std::string_view text);

    MachineType machine_;
    std::pmr::monotonic_buffer_resource bytes_;
    std::deque<SourceFile> files_;
    std::pmr::deque<SourceLine> lines_{&bytes_};
};

}  // namespace ispra::assembler
