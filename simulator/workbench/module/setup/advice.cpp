#include "simulator/workbench/module/setup/advice.hpp"

#include "simulator/run/units.hpp"

namespace ispra::workbench {
namespace {

Suggestion at_place(std::string text, std::string place) {
    return {.text = std::move(text), .place = std::move(place)};
}

/// A card in a file is for the user to edit.
Suggestion adding_to_control_card(const std::string& characters, std::string_view purpose,
                                  const Project& project) {
    Suggestion suggestion{fmt::format("Put {} on the control card, to {}", characters, purpose)};
    if (project.file_in("job") == nullptr)
        suggestion.control_card = characters + project.control_card.value_or("A");
    return suggestion;
}

Suggestion putting_features_back(const Project& project) {
    Suggestion suggestion{"Put back the special features that were taken out"};
    for (const auto& [id, value] : project.options) {
        if (id.starts_with("feature-") && value == Option::off) suggestion.options[id] = Option::on;
    }
    return suggestion;
}

Suggestion feeding(simulator::Unit unit) {
    using enum simulator::Unit::Kind;
    if (unit.kind == console) return at_place("Type a line at the console", place_id(unit));
    if (unit.kind == tape || unit.kind == disk || unit.kind == ramac)
        return at_place("Mount " + medium_name(unit), place_id(unit));
    return at_place(unit.kind == paper_tape ? "Add a paper tape" : "Add cards", place_id(unit));
}

}  // namespace

std::optional<Suggestion> suggestion_for(const simulator::Advice& advice, const Project& project) {
    using enum simulator::Advice::Remedy;
    switch (advice.remedy) {
    case use_model_1401:
        return Suggestion{"Use the model IBM 1401, which is free of that limit", {{"model", "1401"}}};
    case install_feature: return putting_features_back(project);
    case enlarge_storage:
        return Suggestion{"Give the machine all the storage that it can have", {{"memory", ""}}};
    case fit_carriage_tape:
    case punch_channel:
        return at_place("Give the printer a carriage tape with a hole in that channel", "carriage-tape");
    case mount:
    case mount_next_reel: return feeding(advice.unit);
    case allow_writing:
        return at_place(fmt::format("Let the program write on {}", medium_name(advice.unit)),
                        place_id(advice.unit));
    case name_tape:
        return adding_to_control_card(std::to_string(advice.unit.number), "let the job use that tape",
                                      project);
    case end_punch_feed: return Suggestion{"End those cards with one that the program knows for the last"};
    case ask_at_halts:
    case press_start_in_job: return adding_to_control_card("H", "go on from a halt", project);
    case compile_and_go: return adding_to_control_card("U", "run each program in turn", project);
    case restore_memory_in_job: return adding_to_control_card("=", "restore the memory cards", project);
    case put_deck_in_job: return at_place("Add a deck or a source for the job to run", "hopper");
    case print_as_typed: return Suggestion{"Print with the H chain, which has ( = + and '", {{"chain", "h"}}};
    case press_start: return Suggestion{"Press START at every halt", {{"continue", "all"}}};
    case restore_memory:
        return Suggestion{"Restore the memory cards into storage, and say in the settings where to start"};
    case choose_start:
        return Suggestion{"Start at an instruction: I at the earlier halt, or A if that halt branches"};
    case use_other_machine: return Suggestion{"Choose the other machine in the settings"};
    default: return std::nullopt;
    }
}

}  // namespace ispra::workbench
