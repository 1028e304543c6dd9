#pragma once

#include "simulator/monitor/control_card.hpp"
#include "simulator/workbench/module/room/shelf.hpp"
#include "simulator/workbench/module/setup/options.hpp"
#include "simulator/workbench/module/setup/places.hpp"

namespace ispra::workbench {

struct ProjectFile {
    std::string name;
    std::string content;
    FilePlace place;
    bool is_writable = false;

    simulator::Input input() const { return {name, content}; }

    /// It is on a tape unit, where it is written to a tape first.
    bool is_deck_for_tape() const;

    /// That of the tape or pack that it makes on its unit.
    std::string medium_name() const;
    simulator::Mount mount(Shelf& shelf) const;
};

/// Everything that decides a run, as the page keeps it.
struct Project {
    const Computer* computer = nullptr;
    std::vector<ProjectFile> files;
    OptionValues options;  ///< only those that have been changed
    std::optional<std::string> control_card;

    /// Throws InputError if it is past a limit, or has two files in a place for one.
    void check() const;

    /// The first file there, or null.
    const ProjectFile* file_in(std::string_view place) const;

    /// Empty if the run is no job.
    std::optional<simulator::ControlCard> job_control() const;

    /// Whether a tape is all that there is to load.
    bool has_only_tape() const;

    assembler::MacroFinder macros() const;

    /// A source's programs, with their listings. Only that of a compile-and-go job has more than one.
    std::vector<assembler::Assembly> assemble(const ProjectFile& source) const;

    /// The run, without its outputs and listeners. Its tapes and packs are copies, made on `shelf`.
    simulator::RunDescription describe(Shelf& shelf) const;
};

/// Throws InputError if a file of this size is more than the page takes.
void check_file_size(const std::string& name, std::size_t bytes);

}  // namespace ispra::workbench
