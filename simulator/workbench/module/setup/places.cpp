#include "simulator/workbench/module/setup/places.hpp"

#include <algorithm>

#include "common/media/disk_images.hpp"
#include "common/media/tape_names.hpp"
#include "common/text/strings.hpp"
#include "simulator/run/units.hpp"

namespace ispra::workbench {
namespace {

using simulator::Unit;

FilePlace place_of_unit(Unit unit) {
    std::string label = medium_name(unit);
    label[0] = to_upper(label[0]);
    const auto takes = unit.kind == Unit::Kind::tape ? std::vector{FileKind::tape, FileKind::deck}
                                                     : std::vector{FileKind::pack};
    return {place_id(unit), label, takes, false, unit};
}

void add_units(std::vector<FilePlace>& places, MachineType machine, int channel) {
    const simulator::TapeUnits tapes = simulator::tape_units(machine);
    for (int number = tapes.first; number <= tapes.last; ++number)
        places.push_back(place_of_unit({Unit::Kind::tape, number, channel}));
    for (int number = 0; number < simulator::disk_drive_count; ++number)
        places.push_back(place_of_unit({Unit::Kind::disk, number, channel}));
    places.push_back(place_of_unit({Unit::Kind::ramac, 0, channel}));
}

/// A tape goes on the unit that programs are loaded from only if there is no program yet.
bool suits(const FilePlace& place, Medium& file, const Computer& computer, bool has_program) {
    if (!place.unit) return true;
    if (place.unit->kind != Unit::Kind::tape)
        return (place.unit->kind == Unit::Kind::ramac) == Disk1405::has_header(file);
    return place.unit->number >= (has_program ? 1 : simulator::tape_units(computer.type).loading);
}

}  // namespace

std::vector<FilePlace> places_of(const Computer& computer) {
    using enum FileKind;
    std::vector<FilePlace> places = {{"source", "Assembled, then in the card reader", {source}, true},
                                     {"hopper", "Card reader", {deck, source, memory_cards}, true},
                                     {"macros", "Macro library", {source, deck}, true}};
    if (computer.is_1401()) places.push_back({"job", "Euratom job", {job}});
    for (int channel = 1; channel <= simulator::channel_count(computer.type); ++channel)
        add_units(places, computer.type, channel);
    places.push_back({"carriage-tape", "Printer's carriage tape", {carriage_tape}});
    places.push_back({"memory-cards", "Restored into storage", {memory_cards}});
    places.push_back({"console", fmt::format("Typed at the {}", computer.console_name), {deck}});
    places.push_back({"paper-tape", "Paper tape reader", {deck}});
    if (computer.is_1401()) places.push_back({"punch-feed", "Punch feed", {deck}});
    places.push_back({"script", "Debugger commands", {deck}});
    places.push_back(
        {"none",
         "Not in use",
         {deck, job, source, tape, pack, memory_cards, carriage_tape, printout, simh_commands, other},
         true});
    return places;
}

FilePlace place_named(const Computer& computer, std::string_view id) {
    for (const FilePlace& place : places_of(computer)) {
        if (place.id == id) return place;
    }
    throw InputError({}, fmt::format("a {} has no place called '{}'", name(computer.type), id));
}

std::string place_id(Unit unit) {
    switch (unit.kind) {
    case Unit::Kind::reader: return "hopper";
    case Unit::Kind::punch: return "punch-feed";
    case Unit::Kind::printer: return "carriage-tape";
    case Unit::Kind::tape: return fmt::format("tape-{}", typed_number(unit));
    case Unit::Kind::disk: return fmt::format("disk-{}", typed_number(unit));
    case Unit::Kind::ramac: return unit.channel == 1 ? "ramac" : "ramac-2";
    case Unit::Kind::console: return "console";
    case Unit::Kind::paper_tape: break;
    }
    return "paper-tape";
}

FilePlace place_for(const Computer& computer, Medium& file, const Recognition& found,
                    std::span<const std::string> taken) {
    if (found.holds_cards() && extension_of(file.name()) == ".MAC") return place_named(computer, "macros");
    const auto is_taken = [&](std::string_view id) { return std::ranges::find(taken, id) != taken.end(); };
    const bool has_program = is_taken("source") || is_taken("hopper") || is_taken("job");
    for (const FilePlace& place : places_of(computer)) {
        const bool is_free = place.holds_many || !is_taken(place.id);
        if (place.takes.front() == found.kind && is_free && suits(place, file, computer, has_program))
            return place;
    }
    return place_named(computer, "none");
}

}  // namespace ispra::workbench
