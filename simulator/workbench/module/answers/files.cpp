// The requests about files, cards and sources, which need no run.

#include <algorithm>

#include "common/inspection/survey.hpp"
#include "common/text/strings.hpp"
#include "common/text/text_decoder.hpp"
#include "simulator/loading/simulated_loading.hpp"
#include "simulator/monitor/control_options.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/answers/names.hpp"
#include "simulator/workbench/module/room/limits.hpp"
#include "simulator/workbench/module/setup/command_line.hpp"
#include "simulator/workbench/module/setup/loaded_image.hpp"

namespace ispra::workbench {
namespace {

std::string decoded(std::string_view bytes) {
    std::string text;
    TextDecoder decoder;
    decoder.feed(bytes, text);
    decoder.finish(text);
    return text;
}

std::string description_of(const Recognition& found, const FilePlace& place) {
    const std::string what = found.kind == FileKind::other          ? "nothing that the machine can use"
                             : found.kind == FileKind::memory_cards ? "memory cards"
                                                                    : fmt::format("a {}", name(found.kind));
    const std::string why = found.evidence.empty() ? "" : ", because " + found.evidence;
    if (place.id == "none") return fmt::format("It is taken for {}{}. It has no part in the run.", what, why);
    return fmt::format("It is taken for {}{}. Its place: {}.", what, why, place.label);
}

void add_statements(Json& statements, const assembler::Assembly& program) {
    constexpr int most_shown = 24;
    const LoadedImage image(program.program);
    for (const SymbolMap::Line& line : program.symbols.lines) {
        if (line.kind == SymbolMap::Kind::remark) continue;
        const int shown = line.kind == SymbolMap::Kind::area ? 0 : std::min(line.length, most_shown);
        Json json = {
            {"line", line.number},
            {"address", line.first.value()},
            {"length", line.length},
            {"kind", kind_name(line.kind)},
            {"characters", to_text(image.characters(line.first, shown, line.overlay), program.charset)}};
        if (line.generated) json["generated"] = line.text;
        statements.push_back(std::move(json));
    }
}

/// A statement's line starts with its number. The cross reference has labels there.
Json listing_lines_json(std::string_view listing) {
    Json numbers = Json::array();
    std::int64_t caller = 0;
    while (!listing.empty()) {
        const std::string_view line = listing.substr(0, listing.find('\n'));
        const auto number = parse_number(trim(line.substr(0, line.find(' ', 4))));
        caller = number.value_or(line.find(" GEN") != std::string_view::npos ? caller : 0);
        numbers.push_back(caller);
        listing.remove_prefix(std::min(line.size() + 1, listing.size()));
    }
    return numbers;
}

std::string_view language_of(const assembler::Assembly& program, const Computer& computer) {
    if (!computer.is_1401()) return "autocoder1410";
    const auto is_sps = [](const assembler::SourceIndex::Line& line) {
        return line.language == assembler::Language::sps;
    };
    return std::ranges::any_of(program.index.lines, is_sps) ? "sps" : "autocoder";
}

std::string control_card_for(const OptionValues& values) {
    auto options = control_options(simulator::ControlCard());
    for (simulator::ControlOption& option : options) {
        if (const auto found = values.find(option.name); found != values.end())
            option.is_chosen = found->second == Option::on;
    }
    return control_card_text(options);
}

/// The machine that a tape loads a program into, if it loads one.
std::optional<MachineType> machine_loaded_by(const std::shared_ptr<Medium>& tape) {
    const simulator::SimulatedLoading loading;
    const inspection::TapeSurvey survey(inspection::Input(tape), &loading);
    return survey.loads_program() ? std::optional(survey.machine) : std::nullopt;
}

}  // namespace

Json answer::recognise(const Given& given) {
    const std::string file = given.text("name");
    const std::string& content = given.content_of(given.values);
    check_file_size(file, content.size());
    const auto medium =
        std::make_shared<MemoryMedium>(file, std::vector<std::uint8_t>(content.begin(), content.end()));
    Recognition found = ispra::recognise(*medium);
    if (found.kind == FileKind::tape) found.machine = machine_loaded_by(medium);
    const auto taken = given["taken"].get<std::vector<std::string>>();
    const FilePlace place = place_for(computer_named(given.text("machine")), *medium, found, taken);

    const bool is_program = found.is_object_deck || place.id == "source" || place.id == "job" ||
                            (found.kind == FileKind::tape && found.machine);
    Json json = {{"kind", kind_id(found.kind)},
                 {"description", description_of(found, place)},
                 {"place", place.id},
                 {"isProgram", is_program}};
    if ((found.holds_cards() && found.card_form == CardForm::text) || found.kind == FileKind::carriage_tape)
        json["text"] = decoded(content);
    if (found.machine) json["machine"] = name(*found.machine);
    return json;
}

Json answer::assemble(const Given& given) {
    const Project project = given.project();
    const auto source = std::ranges::find(project.files, given.text("file"), &ProjectFile::name);
    if (source == project.files.end()) throw InputError({given.text("file")}, "the project has no such file");

    const auto programs = project.assemble(*source);
    Json json = {{"succeeded", std::ranges::all_of(programs, &assembler::Assembly::succeeded)},
                 {"language", language_of(programs.front(), *project.computer)},
                 {"statements", Json::array()},
                 {"diagnostics", Json::array()}};
    std::string listing;
    for (const assembler::Assembly& program : programs) {
        add_statements(json["statements"], program);
        for (const assembler::Diagnostic& found : program.diagnostics)
            json["diagnostics"].push_back(
                remark_json({found.severity, found.where.place, found.message}, project));
        listing += (listing.empty() ? "" : "\f") + program.listing;
    }
    json["listingLines"] = listing_lines_json(listing);
    json["listing"] = std::move(listing);
    return json;
}

Json answer::punch(const Given& given) {
    Json cards = Json::array();
    for (const Json& line : given["lines"]) {
        if (std::ssize(cards) == limits::window) break;
        cards.push_back(card_json({expand_tabs(line.get<std::string>())}));
    }
    return cards;
}

Json answer::control_card(const Given& given) {
    const std::string text = given.values.contains("text")
                                 ? given.text("text")
                                 : control_card_for(option_values_in(given["values"]));
    Json remarks = Json::array();
    const auto card = simulator::parse_control_card(text, {}, [&](const Notice& notice) {
        remarks.push_back(remark_json({.message = notice.message}, {}));
    });
    if (card.tape_error)
        remarks.push_back(remark_json({assembler::Severity::error, {}, *card.tape_error}, {}));
    OptionValues values;
    for (const simulator::ControlOption& option : control_options(card))
        values[option.name] = Option::flag(option.is_chosen);
    return {{"text", text},
            {"card", card_json({text})},
            {"values", option_values_json(values)},
            {"remarks", std::move(remarks)}};
}

Json answer::command_line(const Given& given) { return command_lines(given.project()); }

}  // namespace ispra::workbench
