#include "simulator/simh/file_rules.hpp"

#include "simulator/devices/carriage_tape.hpp"

namespace ispra::simulator::simh {
namespace {

[[noreturn]] void refuse_both(const Place& place, const std::string& path, const std::string& one,
                              const std::string& other) {
    throw InputError(place, fmt::format("{} cannot be both {} and {}", path, one, other));
}

std::string file_of(UnitName unit) { return "the file of " + unit.text(); }

}  // namespace

FileRules::FileRules(const Script& script, Folder& folder, std::span<const std::string> others)
    : folder_(folder) {
    for (const std::string& path : script.files) given_.emplace(folder.identity(path), "a command file");
    for (const std::string& path : others) given_.emplace(folder.identity(path), "an input of the run");
}

void FileRules::admit(const Command& command) {
    const Place& place = command.place;
    if (const auto* attach = std::get_if<Attach>(&command.what)) admit_attach(*attach, place);
    if (const auto* detach = std::get_if<Detach>(&command.what))
        std::erase_if(attached_,
                      [&](const auto& entry) { return !detach->unit || detach->unit == entry.first; });
    if (const auto* load = std::get_if<LoadCarriageTape>(&command.what)) {
        require_file(load->path, place);
        admit_reading(load->path, "a carriage tape", place);
    }
    if (const auto* set = std::get_if<SetFlag>(&command.what);
        set && set->flag == SetFlag::Flag::standard_input)
        reads_standard_input_ = set->on;
    if (const auto* boot = std::get_if<Boot>(&command.what)) {
        if (!attached_.contains(boot->unit) && !(boot->unit.device == Device::cdr && reads_standard_input_))
            throw InputError(place,
                             fmt::format("{} has no file to boot from; attach one first", boot->unit.text()));
    }
    if (command.starts_machine()) awaiting_start_.clear();
}

void FileRules::rehearse(const Commands& commands) {
    for (const Command& command : commands) {
        admit(command);
        const auto* load = std::get_if<LoadCarriageTape>(&command.what);
        if (load != nullptr && given_.contains(folder_.identity(load->path)) &&
            !folder_.identity(load->path).empty())
            CarriageTape::read(*folder_.open_text(load->path), load->path);
        // Nobody knows yet when a breakpoint's actions will come, so only their new files count here.
        if (const auto* point = std::get_if<Break>(&command.what)) {
            for (const Command& action : point->actions) {
                const auto* attach = std::get_if<Attach>(&action.what);
                if (attach != nullptr && !attach->must_exist) admit_writing_later(*attach);
            }
        }
    }
}

void FileRules::admit_writing_later(const Attach& attach) {
    (attach.unit.takes_medium() ? media_ : written_).insert(folder_.identity(attach.path));
}

void FileRules::admit_attach(const Attach& attach, const Place& place) {
    if (attach.must_exist) require_file(attach.path, place);
    attached_.erase(attach.unit);
    const std::string file = folder_.identity(attach.path);
    if (attach.unit.device == Device::cdr) admit_reading(attach.path, "a deck that is read", place);
    if (!file.empty() && attach.unit.writes_text()) admit_writing(attach, place);
    if (!file.empty() && attach.unit.takes_medium()) admit_medium(attach, place);
    attached_[attach.unit] = file;
}

void FileRules::admit_reading(const std::string& path, const std::string& role, const Place& place) {
    const std::string file = folder_.identity(path);
    if (media_.contains(file) && !file.empty()) refuse_both(place, path, "a tape or pack", role);
    for (const auto& [unit, held] : attached_) {
        if (held == file && awaiting_start_.contains(file)) refuse_both(place, path, file_of(unit), role);
    }
    if (!written_.contains(file)) given_.emplace(file, role);
}

void FileRules::admit_writing(const Attach& attach, const Place& place) {
    const std::string file = folder_.identity(attach.path);
    const std::string role = file_of(attach.unit);
    if (given_.contains(file)) refuse_both(place, attach.path, given_.at(file), role);
    if (media_.contains(file)) refuse_both(place, attach.path, "a tape or pack", role);
    for (const auto& [unit, held] : attached_) {
        if (held == file) refuse_both(place, attach.path, file_of(unit), role);
    }
    written_.insert(file);
    awaiting_start_.insert(file);
}

void FileRules::admit_medium(const Attach& attach, const Place& place) {
    const std::string file = folder_.identity(attach.path);
    const std::string role = file_of(attach.unit);
    if (given_.contains(file)) refuse_both(place, attach.path, given_.at(file), role);
    if (written_.contains(file)) refuse_both(place, attach.path, "a printer or punch file", role);
    for (const auto& [unit, held] : attached_) {
        const bool may_share = unit.device == attach.unit.device && attach.old_file != OldFile::emptied;
        if (held == file && !may_share) refuse_both(place, attach.path, file_of(unit), role);
    }
    media_.insert(file);
}

void FileRules::require_file(const std::string& path, const Place& place) {
    const std::string file = folder_.identity(path);
    if (!folder_.exists(path) && !written_.contains(file) && !media_.contains(file))
        throw InputError(place, "there is no file " + path + "; paths start from the current folder");
}

}  // namespace ispra::simulator::simh
