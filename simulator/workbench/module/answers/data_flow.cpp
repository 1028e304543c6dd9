#include <algorithm>

#include "common/characters/appearance.hpp"
#include "common/reference/reference.hpp"
#include "simulator/tracing/cycle_story.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/room/limits.hpp"
#include "simulator/workbench/module/session/rehearsal.hpp"

namespace ispra::workbench {
namespace {

using simulator::Phase;
using simulator::StorageCycle;

std::string_view phase_id(Phase phase) {
    constexpr std::array ids = {"instruction", "index", "a", "b", "b", "other", "other"};
    return ids.at(static_cast<std::size_t>(phase));
}

std::string_view part_id(simulator::FlowPart part) {
    constexpr std::array ids = {"$I", "$A", "$B", "star", "storage", "b", "a", "op", "logic"};
    return ids.at(static_cast<std::size_t>(part));
}

Json character_register_json(std::string_view id, std::string_view label, Character character) {
    return {{"id", id}, {"label", label}, {"text", printed_glyph(character)}};
}

void add_1401_registers(Json& json, const StorageCycle& cycle, const debugger::Architecture& architecture) {
    Json& registers = json["registers"] = registers_json({cycle.registers}, architecture);
    if (cycle.phase == Phase::internal) return;
    registers.push_back({{"id", "star"},
                         {"label", "Storage address"},
                         {"text", architecture.address_text(cycle.star)},
                         {"address", cycle.star.value()}});
    registers.push_back(character_register_json("op", "Op", cycle.op));
    registers.push_back(character_register_json("a", "A register", cycle.registers.a_register.character()));
    registers.push_back(character_register_json("b", "B register", cycle.b_register.character()));
    json["lights"] = lamps_json({simulator::bit_lamps("B register", cycle.b_register),
                                 simulator::bit_lamps("A register", cycle.registers.a_register),
                                 simulator::bit_lamps("Op register", Cell(cycle.op))});
}

Json cycle_json(const Rehearsal& rehearsal, std::size_t at, const debugger::Architecture& architecture) {
    const StorageCycle& cycle = rehearsal.cycles[at];
    const bool is_1401 = architecture.type() == MachineType::ibm1401;
    Json json = {{"name", is_1401 ? cycle_name(rehearsal.cycles, at) : std::string(access_name(cycle))},
                 {"phase", phase_id(cycle.phase)},
                 {"explanation", is_1401 ? cycle_story(rehearsal.cycles, at) : access_story(cycle)},
                 {"registers", Json::array()},
                 {"lights", Json::array()},
                 {"paths", Json::array()}};
    if (cycle.phase != Phase::internal) {
        const Json cells = cells_json(std::array{cycle.b_register, cycle.stored});
        json.update({{"address", cycle.star.value()}, {"read", cells[0]}, {"stored", cells[1]}});
    }
    if (!is_1401) return json;
    add_1401_registers(json, cycle, architecture);
    for (const auto& [from, to] : cycle_paths(rehearsal.cycles, at))
        json["paths"].push_back(Json::array({part_id(from), part_id(to)}));
    return json;
}

/// The positions that the cycles of some phases reach.
void add_field(Json& fields, std::string_view label, std::initializer_list<Phase> phases,
               const Rehearsal& rehearsal, const simulator::SourceMap& source) {
    std::optional<debugger::Extent> extent;
    std::string name;
    for (const StorageCycle& cycle :
         std::span(rehearsal.cycles).first(std::min<std::size_t>(rehearsal.cycles.size(), limits::window))) {
        if (std::ranges::find(phases, cycle.phase) == phases.end()) continue;
        if (!extent && !rehearsal.before.loading.in_progress) name = source.name(cycle.star);
        extent =
            extent ? debugger::Extent{std::min(extent->first, cycle.star), std::max(extent->last, cycle.star)}
                   : debugger::Extent{cycle.star, cycle.star};
    }
    if (extent)
        fields.push_back({{"label", label},
                          {"name", name},
                          {"first", extent->first.value()},
                          {"cells", cells_json(extent->in(rehearsal.storage))}});
}

/// The mnemonic says more than the op code, where the book has it.
std::string_view operation_summary(const Json& instruction, const reference::Book& book) {
    const auto text = instruction["text"].get<std::string>();
    auto topic = reference::find(book, text.substr(0, text.find(' ')));
    if (!topic)
        topic = reference::find_op_code(book, instruction["characters"].get<std::string>().substr(0, 1));
    return topic ? topic->summary : "";
}

}  // namespace

Json answer::data_flow(Session& session, const Given& given) {
    const auto rehearsal = given.text("of") == "last" ? rehearse_last(session) : rehearse_next(session);
    if (!rehearsal) return nullptr;
    const debugger::RunControl& control = session.control();
    const std::size_t shown = std::min<std::size_t>(rehearsal->cycles.size(), limits::window);
    Json json = {{"step", rehearsal->step},
                 {"instruction", instruction_json(rehearsal->storage, rehearsal->before, control.source)},
                 {"fields", Json::array()},
                 {"cycles", Json::array()},
                 {"omitted", rehearsal->cycles.size() - shown},
                 {"microseconds", std::chrono::duration<double, std::micro>(rehearsal->time).count()}};
    json["summary"] = operation_summary(json["instruction"], control.architecture().book());
    add_field(json["fields"], "Instruction", {Phase::instruction}, *rehearsal, control.source);
    add_field(json["fields"], "A field", {Phase::a}, *rehearsal, control.source);
    add_field(json["fields"], "B field", {Phase::b, Phase::reverse_scan}, *rehearsal, control.source);
    add_field(json["fields"], "Input", {Phase::transfer}, *rehearsal, control.source);
    for (std::size_t at = 0; at < shown; ++at)
        json["cycles"].push_back(cycle_json(*rehearsal, at, control.architecture()));
    return json;
}

}  // namespace ispra::workbench
