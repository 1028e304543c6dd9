#include "assembler/base/card_fields.hpp"
#include "common/characters/appearance.hpp"
#include "common/inspection/card_layout.hpp"
#include "simulator/monitor/control_options.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/answers/names.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {
namespace {

struct SourceField {
    std::string_view name;
    int column;
    bool is_tab_stop = true;
};

/// Each field reaches as far as the next.
Json language_json(std::string_view id, std::string_view name, const std::vector<SourceField>& fields) {
    Json list = Json::array();
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const int end = field + 1 == fields.end() ? card_columns + 1 : field[1].column;
        list.push_back({{"name", field->name},
                        {"column", field->column},
                        {"width", end - field->column},
                        {"isTabStop", field->is_tab_stop}});
        if (field->column == assembler::usual_remark_column && id != "sps") list.back()["blanksBefore"] = 2;
    }
    return {{"id", id}, {"name", name}, {"fields", std::move(list)}};
}

Json languages_json(const Computer& computer) {
    using namespace assembler;
    Json languages = Json::array();
    languages.push_back(language_json(computer.is_1401() ? "autocoder" : "autocoder1410", "Autocoder",
                                      {{"Line", 1, false},
                                       {"Label", label_column},
                                       {"Operation", operation_column},
                                       {"Operands", operand_column},
                                       {"Remark", usual_remark_column},
                                       {"Identification", last_operand_column + 1, false}}));
    if (!computer.is_1401()) return languages;
    languages.push_back(language_json("sps", "SPS",
                                      {{"Line", 1, false},
                                       {"Count", sps::count_column},
                                       {"Label", sps::label_column},
                                       {"Operation", sps::operation_column},
                                       {"A operand", sps::a_column},
                                       {"B operand", sps::b_column},
                                       {"d", sps::d_column},
                                       {"Remark", sps::d_column + 1},
                                       {"Identification", identification_column, false}}));
    return languages;
}

Json characters_json() {
    Json list = Json::array();
    for (unsigned bits = 0; bits < character_count; ++bits) {
        const Character character = character_of(bits);
        list.push_back({{"glyph", printed_glyph(character)},
                        {"typed", std::string(1, glyph(character))},
                        {"name", character_name(character)},
                        {"holes", holes(punches_of(character))}});
    }
    return list;
}

Json places_json(const Computer& computer) {
    Json list = Json::array();
    for (const FilePlace& place : places_of(computer)) {
        Json takes = Json::array();
        for (const FileKind kind : place.takes) takes.push_back(kind_id(kind));
        list.push_back({{"id", place.id},
                        {"label", place.label},
                        {"takes", std::move(takes)},
                        {"holdsMany", place.holds_many},
                        {"canBeWritten", place.unit.has_value()}});
    }
    return list;
}

Json options_json(const std::vector<Option>& options) {
    Json list = Json::array();
    for (const Option& option : options) {
        Json json = {
            {"id", option.id}, {"label", option.label}, {"help", option.help}, {"group", option.group}};
        json["kind"] = option.is_flag() ? "flag" : option.choices.empty() ? "text" : "choice";
        json["initial"] = option.is_flag() ? Json(option.initial == Option::on) : Json(option.initial);
        for (const auto& [value, label] : option.choices)
            json["choices"].push_back({{"value", value}, {"label", label}});
        list.push_back(std::move(json));
    }
    return list;
}

std::vector<Option> job_options(const Computer& computer) {
    std::vector<Option> options;
    if (!computer.is_1401()) return options;
    for (const simulator::ControlOption& option : control_options(simulator::ControlCard()))
        options.push_back(
            {option.name, option.group, option.label, option.help, Option::flag(option.is_chosen)});
    return options;
}

Json card_layout_json() {
    using namespace inspection::card_layout;
    Json json = {{"width", card_width},
                 {"height", card_height},
                 {"holeWidth", hole_width},
                 {"holeHeight", hole_height}};
    for (int column = 0; column < card_columns; ++column)
        json["columnCentres"].push_back(column_centre(column));
    for (int from_top = 0; const int row : rows_from_top)
        json["rows"].push_back({{"name", std::to_string(row)}, {"centre", row_centre(from_top++)}});
    return json;
}

Json areas_json(const Computer& computer) {
    Json areas = Json::array();
    const auto add = [&](std::string_view name, Address first, int length) {
        if (computer.is_1401())
            areas.push_back({{"name", name}, {"first", first.value()}, {"last", first.value() + length - 1}});
    };
    add("Read area", read_area, card_columns);
    add("Punch area", punch_area, card_columns);
    add("Print area", print_area, print_positions);
    return areas;
}

Json limits_json() {
    using namespace limits;
    return {{"fileBytes", file_bytes},
            {"projectBytes", project_bytes},
            {"paperLines", paper_lines},
            {"paperBytes", paper_bytes},
            {"cards", cards},
            {"mediaBytes", media_bytes},
            {"movements", movements},
            {"window", window}};
}

}  // namespace

Json answer::machines(const Given& /*given*/) {
    Json list = Json::array();
    for (const Computer& computer : computers()) {
        Json json = {{"id", name(computer.type)},
                     {"name", fmt::format("IBM {}", name(computer.type))},
                     {"consoleName", computer.console_name},
                     {"printPositions", print_positions}};
        json["languages"] = languages_json(computer);
        json["characters"] = characters_json();
        json["places"] = places_json(computer);
        json["options"] = options_json(options_of(computer));
        json["jobOptions"] = options_json(job_options(computer));
        json["areas"] = areas_json(computer);
        json["card"] = card_layout_json();
        json["limits"] = limits_json();
        for (const Pocket& pocket : pockets)
            json["pockets"].push_back({{"id", pocket.id}, {"label", pocket.label}});
        list.push_back(std::move(json));
    }
    return list;
}

}  // namespace ispra::workbench
