// The windows on the devices.

#include <algorithm>

#include "common/characters/appearance.hpp"
#include "common/object/load_card.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/answers/names.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {
namespace {

/// The labels that lie in one of the 1401's card areas, as columns.
Json columns_json(Session& session, Address area) {
    Json list = Json::array();
    if (!session.project.computer->is_1401()) return list;
    Address free = area;
    for (const auto& [symbol, field] : named_fields(session)) {
        const bool is_data = field.shape == debugger::Field::Shape::data && field.index == Index::none;
        if (!is_data || field.address < free || field.address >= area + card_columns) continue;
        const Address first = std::max(field.declared_in(session.control().storage()).first, free);
        list.push_back({{"name", symbol->name},
                        {"firstColumn", first - area + 1},
                        {"lastColumn", field.address - area + 1},
                        {"address", first.value()}});
        free = field.address + 1;
    }
    return list;
}

/// Null unless it is a card that loads part of a program.
Json load_json(const Json& punched) {
    Card card;
    for (std::size_t column = 0; column < card.columns.size(); ++column)
        card.columns[column] = Punches(punched[column].get<unsigned>());
    const auto load = load_made_by(card);
    if (!load) return nullptr;
    const std::string name = fmt::format("Loaded into {}-{}", load->first, load->first + (load->columns - 1));
    return Json::array({{{"name", name},
                         {"firstColumn", 1},
                         {"lastColumn", load->columns},
                         {"address", load->first.value()}}});
}

simulator::Stacker stacker_called(const std::string& id) {
    for (const Pocket& pocket : pockets) {
        if (pocket.id == id) return pocket.stacker;
    }
    throw InputError({}, fmt::format("there is no pocket called '{}'", id));
}

Json record_json(Drive& drive, std::int64_t index) {
    constexpr std::size_t most_shown = 2000;
    constexpr std::array kinds = {"record", "mark", "sector"};
    const Drive::Record record = drive.record(index);
    const std::string label = !drive.is_tape() ? fmt::format("sector {:06}", index)
                              : record.kind == Drive::Record::Kind::mark
                                  ? "tape mark"
                                  : fmt::format("record {}", index + 1);
    Json json = {{"kind", kinds.at(static_cast<std::size_t>(record.kind))},
                 {"label", label},
                 {"length", record.cells.size()},
                 {"wordMarks", Json::array()}};
    std::string text;
    for (std::size_t at = 0; at < std::min(record.cells.size(), most_shown); ++at) {
        text += printed_glyph(record.cells[at].character());
        if (record.cells[at].word_mark()) json["wordMarks"].push_back(at);
    }
    json["text"] = text;
    if (record.written) json["step"] = *record.written;
    return json;
}

}  // namespace

Json answer::paper(Session& session, const Given& given) {
    const Paper& paper = session.room.paper;
    Json lines = Json::array();
    for (auto [index, end] = Window(given, paper.marks().size()); index < end; ++index) {
        const Paper::Line line = paper.line(index);
        Json json = {{"text", line.impressions.front()}, {"step", paper.marks()[index]}};
        for (const std::string_view later : std::span(line.impressions).subspan(1))
            json["overprints"].push_back(later);
        if (line.starts_page) json["startsPage"] = true;
        lines.push_back(std::move(json));
    }
    return lines;
}

Json answer::cards(Session& session, const Given& given) {
    const CardTrays& trays = session.room.cards;
    const auto stacker =
        given.text("from") == "hopper" ? std::nullopt : std::optional(stacker_called(given.text("from")));
    const Json read_columns = columns_json(session, read_area);
    const Json punch_columns = columns_json(session, punch_area);
    Json list = Json::array();
    for (auto [index, end] =
             Window(given, stacker ? trays.pocket_size(*stacker, session.latest()) : trays.hopper_size());
         index < end; ++index) {
        const auto [line, step] = stacker ? trays.in_pocket(*stacker, index) : trays.in_hopper(index);
        const bool is_own =
            std::ranges::count(session.project.files, line.place.file, &ProjectFile::name) > 0;
        Json json = card_json(line);
        json["fields"] = line.place.file.empty() ? punch_columns : is_own ? read_columns : Json::array();
        put_unless_null(json, "fields", load_json(json["holes"]));
        if (step) json["step"] = *step;
        if (is_own) json["at"] = place_json(line.place);
        list.push_back(std::move(json));
    }
    return list;
}

Json answer::records(Session& session, const Given& given) {
    const auto unit = place_named(*session.project.computer, given.text("place")).unit;
    Drive* drive = unit ? session.room.drive_on(*unit) : nullptr;
    Json list = Json::array();
    for (auto [index, end] = Window(given, drive != nullptr ? drive->records() : 0); index < end; ++index)
        list.push_back(record_json(*drive, index));
    return list;
}

Json answer::console(Session& session, const Given& given) {
    const Typewriter& typewriter = session.room.typewriter;
    Json lines = Json::array();
    for (auto [index, end] = Window(given, typewriter.marks().size()); index < end; ++index) {
        const Typewriter::Line& line = typewriter.line(index);
        lines.push_back({{"from", line.is_operators ? "operator" : "machine"},
                         {"text", line.text},
                         {"step", typewriter.marks()[index]}});
    }
    return lines;
}

Json answer::timeline(Session& session, const Given& given) {
    const std::int64_t parts = std::clamp<std::int64_t>(given["parts"], 1, limits::window);
    const auto edge = [&](std::int64_t part) {
        return session.earliest() + (session.latest() - session.earliest()) * part / parts;
    };
    std::map<std::string, std::vector<std::int64_t>> ticks;
    const auto count = [&](const char* kind, const Marks& marks) {
        std::vector<std::int64_t>& counts = ticks.try_emplace(kind, parts).first->second;
        for (std::int64_t part = 0; part < parts; ++part)
            counts[part] += marks.before(edge(part + 1)) - marks.before(edge(part));
    };
    const Room& room = session.room;
    count("read", room.cards.reads());
    count("punch", room.cards.punches());
    count("print", room.paper.marks());
    count("console", room.typewriter.marks());
    count("stop", room.stops);
    count("tape", Marks());
    count("disk", Marks());
    for (const Drive& drive : room.drives) count(drive.is_tape() ? "tape" : "disk", drive.marks());
    return ticks;
}

}  // namespace ispra::workbench
