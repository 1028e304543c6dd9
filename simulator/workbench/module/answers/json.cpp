#include "simulator/workbench/module/answers/json.hpp"

#include <algorithm>

#include "common/characters/appearance.hpp"
#include "common/text/strings.hpp"
#include "simulator/workbench/module/room/limits.hpp"
#include "simulator/workbench/module/setup/advice.hpp"

namespace ispra::workbench {

ProjectFile Given::file(const Json& file, const Computer& computer) const {
    return {file.at("name"), content_of(file), place_named(computer, file.at("place").get<std::string>()),
            file.value("writable", false)};
}

Project Given::project() const {
    const Json& given = values.at("project");
    Project project{&computer_named(given.at("machine").get<std::string>())};
    for (const Json& each : given.at("files")) project.files.push_back(file(each, *project.computer));
    project.options = changed_options(*project.computer, option_values_in(given.at("options")));
    if (given.contains("controlCard")) project.control_card = given["controlCard"].get<std::string>();
    return project;
}

Window::Window(const Given& given, std::int64_t size, std::int64_t most)
    : first(std::clamp<std::int64_t>(given["first"], 0, size)),
      end(std::min(size, first + std::clamp<std::int64_t>(given["count"], 0, most))) {}

Window::Window(const Given& given, std::int64_t size) : Window(given, size, limits::window) {}

OptionValues option_values_in(const Json& values) {
    OptionValues found;
    for (const auto& [id, value] : values.get_ref<const Json::object_t&>())
        found[id] = value.is_string() ? value.get<std::string>() : value.dump();
    return found;
}

Json option_values_json(const OptionValues& values) {
    Json object = Json::object();
    for (const auto& [id, value] : values)
        object[id] = value == Option::on || value == Option::off ? Json(value == Option::on) : Json(value);
    return object;
}

void put_unless_null(Json& object, const char* name, Json value) {
    if (!value.is_null()) object[name] = std::move(value);
}

std::string_view kind_name(SymbolMap::Kind kind) {
    return std::array{"instruction", "constant", "area", "equate", "remark"}.at(
        static_cast<std::size_t>(kind));
}

Json place_json(const Place& place) {
    if (place.file.empty()) return nullptr;
    return {{"file", place.file}, {"line", place.line}, {"column", std::max(place.column, 1)}};
}

Json place_json(const SymbolMap::Line* line) {
    return line == nullptr ? Json() : place_json(Place{line->file, line->number, line->column});
}

Json advice_json(const std::optional<simulator::Advice>& advice, const Project& project) {
    const auto suggestion = advice ? suggestion_for(*advice, project) : std::nullopt;
    if (!suggestion) return nullptr;
    Json json = {{"text", suggestion->text}};
    if (!suggestion->options.empty()) json["options"] = option_values_json(suggestion->options);
    if (suggestion->control_card) json["controlCard"] = *suggestion->control_card;
    if (!suggestion->place.empty()) json["place"] = suggestion->place;
    return json;
}

Json remark_json(const simulator::Remark& remark, const Project& project) {
    Json json = {{"severity", name(remark.severity)}, {"message", remark.message}};
    put_unless_null(json, "at", place_json(remark.place));
    put_unless_null(json, "advice", advice_json(remark.advice, project));
    return json;
}

Json remarks_json(const Installation& installation) {
    Json remarks = Json::array();
    for (const simulator::Remark& remark : installation.remarks)
        remarks.push_back(remark_json(remark, installation.project));
    return remarks;
}

/// A column that is no character gets no print along the top.
Json card_json(const DeckLine& line) {
    Json json = Json::object();
    Card card;
    try {
        const bool is_binary =
            !line.is_raw() && !line.is_image && trim_right(line.text).size() == 2 * std::size_t{card_columns};
        card = is_binary ? line.column_binary_card() : line.card();
    } catch (const InputError& error) {
        json["problem"] = fmt::format("Column {}: {}", error.place().column, error.cause());
        if (!line.is_raw())
            card = DeckLine{line.text.substr(0, std::max(error.place().column, 1) - 1), line.charset}.card();
    }
    std::string text;
    Json& punched = json["holes"] = Json::array();
    for (const Punches column : card.columns) {
        text += printed_glyph(character_punched(column).value_or(blank));
        punched.push_back(holes(column));
    }
    json["text"] = text;
    return json;
}

Json lamps_json(const std::vector<simulator::LampRow>& rows) {
    Json groups = Json::array();
    for (const simulator::LampRow& row : rows) {
        Json lights = Json::array();
        for (const simulator::Lamp& lamp : row.lamps) {
            lights.push_back({{"label", lamp.label}, {"on", lamp.is_on}});
            if (lamp.is_alarm) lights.back()["isAlarm"] = true;
        }
        groups.push_back({{"label", row.label}, {"lights", std::move(lights)}});
    }
    return groups;
}

Json cells_json(std::span<const Cell> cells) {
    Json::array_t numbers;
    numbers.reserve(cells.size());
    for (const Cell cell : cells) numbers.emplace_back(Cell(cell.character(), cell.word_mark()).bits());
    return numbers;
}

Json registers_json(const debugger::AllRegisters& registers, const debugger::Architecture& architecture) {
    Json list = Json::array();
    for (const auto& [letter, address] : {std::pair{'I', registers.i},
                                          {'A', registers.a},
                                          {'B', registers.b},
                                          {'E', registers.e},
                                          {'F', registers.f}}) {
        if (architecture.register_letters().find(letter) == std::string_view::npos) continue;
        list.push_back({{"id", fmt::format("${}", letter)},
                        {"label", std::string(1, letter)},
                        {"text", architecture.address_text(address)}});
        if (address >= Address(0) && address.value() < architecture.address_count())
            list.back()["address"] = address.value();
    }
    return list;
}

Json instruction_json(debugger::StorageView storage, const debugger::State& state,
                      const simulator::SourceMap& source) {
    constexpr std::size_t most_shown = 16;
    const Address address = state.next();
    const bool is_loader = state.loading.in_progress;
    const auto cells = storage.instruction(address);
    const simulator::SourceMap no_labels;
    Json json = {
        {"address", address.value()},
        {"length", cells.size()},
        {"characters", to_text(cells.first(std::min(cells.size(), most_shown)))},
        {"text", storage.architecture().instruction_text(storage, address, is_loader ? no_labels : source)},
        {"isLoader", is_loader}};
    if (!is_loader) put_unless_null(json, "at", place_json(source.line_at(address, state.loading.overlay)));
    return json;
}

}  // namespace ispra::workbench
