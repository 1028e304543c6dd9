#include "simulator/workbench/module/setup/project.hpp"

#include <sstream>

#include "common/inspection/conversion.hpp"
#include "common/media/tape_names.hpp"
#include "simulator/run/ibm1401/program_file.hpp"
#include "simulator/run/units.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {
namespace {

using simulator::HopperFile;
using simulator::RunDescription;

std::string tape_of_deck(const ProjectFile& deck) {
    std::ostringstream tape;
    const auto medium = std::make_shared<MemoryMedium>(
        deck.name, std::vector<std::uint8_t>(deck.content.begin(), deck.content.end()));
    inspection::convert_to_tape(inspection::Input(medium), tape, TapeContainer::simh, Charset::pierce_a);
    return std::move(tape).str();
}

void put_in_place(const ProjectFile& file, const Project& project, RunDescription& run) {
    const std::string& place = file.place.id;
    if (place == "source") run.hopper.push_back({HopperFile::Kind::source, file.input(), project.macros()});
    if (place == "hopper") run.hopper.push_back({HopperFile::Kind::deck, file.input()});
    if (place == "job") run.job = {.file = file.input()};
    if (place == "carriage-tape") run.computer.carriage_tape = file.input();
    if (place == "paper-tape") run.paper_tape = file.input();
    if (place == "punch-feed") run.punch_feed = file.input();
    if (place == "memory-cards") {
        const auto start = project.options.find("start");
        run.restore = {file.input(), start == project.options.end() ? "" : start->second};
    }
}

}  // namespace

bool ProjectFile::is_deck_for_tape() const {
    if (!place.unit || place.unit->kind != simulator::Unit::Kind::tape || content.empty()) return false;
    return recognise(content, name).holds_cards();
}

std::string ProjectFile::medium_name() const { return is_deck_for_tape() ? name + ".tap" : name; }

simulator::Mount ProjectFile::mount(Shelf& shelf) const {
    return {
        *place.unit,
        is_deck_for_tape() ? shelf.medium(medium_name(), tape_of_deck(*this)) : shelf.medium(name, content),
        is_writable ? simulator::Protection::writable : simulator::Protection::read_only};
}

void check_file_size(const std::string& name, std::size_t bytes) {
    if (bytes > limits::file_bytes)
        throw InputError({name},
                         fmt::format("the page takes no file larger than {} MiB", limits::file_bytes >> 20U));
}

void Project::check() const {
    std::size_t bytes = 0;
    for (const ProjectFile& file : files) {
        check_file_size(file.name, file.content.size());
        bytes += file.content.size();
        if (const ProjectFile* first = file_in(file.place.id); !file.place.holds_many && first != &file)
            throw InputError({file.name},
                             fmt::format("{} is in the same place, which holds only one file: {}",
                                         first->name, file.place.label));
    }
    if (bytes > limits::project_bytes)
        throw InputError(
            {}, fmt::format("the files of a project can hold at most {} MiB", limits::project_bytes >> 20U));
}

const ProjectFile* Project::file_in(std::string_view place) const {
    for (const ProjectFile& file : files) {
        if (file.place.id == place) return &file;
    }
    return nullptr;
}

std::optional<simulator::ControlCard> Project::job_control() const {
    const Notify unheard = [](const Notice&) {};  // the run tells of what is wrong with the card
    if (const ProjectFile* job = file_in("job")) {
        const RunDescription plain;
        return read_control_card(*open_deck(job->input(), plain), job->name, unheard);
    }
    if (!control_card) return std::nullopt;
    return simulator::parse_control_card(*control_card, {}, unheard);
}

bool Project::has_only_tape() const {
    const simulator::Unit loading{simulator::Unit::Kind::tape, simulator::tape_units(computer->type).loading};
    const auto has = [this](std::string_view place) { return file_in(place) != nullptr; };
    return has(place_id(loading)) && !control_card && !has("source") && !has("hopper") && !has("job") &&
           !has("memory-cards");
}

assembler::MacroFinder Project::macros() const {
    std::vector<assembler::Source> library;
    for (const ProjectFile& file : files) {
        if (file.place.id == "macros") library.push_back({file.name, file.content});
    }
    return assembler::macros_among(std::move(library));
}

std::vector<assembler::Assembly> Project::assemble(const ProjectFile& source) const {
    RunDescription run;
    apply_options(options, run);
    const assembler::Options chosen{.charset = run.input_charset,
                                    .find_macro = macros(),
                                    .default_storage_size = run.computer.storage_size.value_or(address_space),
                                    .listing = true,
                                    .listing_charset = run.outputs.charset,
                                    .index = true,
                                    .any_layout = true,
                                    .machine = computer->type};
    std::vector<assembler::Assembly> programs;
    if (const auto control = job_control(); control && control->compile_and_go) {
        for (simulator::ProgramFile parts(source.input(), run);
             programs.size() < simulator::ProgramFile::most_programs && parts.next_part();)
            programs.push_back(parts.assemble(chosen));
    }
    if (programs.empty()) programs.push_back(assembler::assemble({source.name, source.content}, chosen));
    return programs;
}

RunDescription Project::describe(Shelf& shelf) const {
    RunDescription run;
    apply_options(options, run);
    if (control_card) run.job = {.control_card = *control_card};
    if (has_only_tape()) run.load_key = RunDescription::LoadKey::tape;
    for (const ProjectFile& file : files) {
        put_in_place(file, *this, run);
        if (file.place.unit) run.mounts.push_back(file.mount(shelf));
    }
    run.scratch_medium = [&shelf](std::string name) { return shelf.medium(std::move(name)); };
    return run;
}

}  // namespace ispra::workbench
