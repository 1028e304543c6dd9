#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/answers/names.hpp"

namespace ispra::workbench {
namespace {

using Activity = Standing::Activity;

std::string as_sentence(std::string text) {
    if (text.empty()) return text;
    text[0] = to_upper(text[0]);
    return text.ends_with('.') ? text : text + '.';
}

/// An explanation has a line for each of its parts. That of a halt goes on to the registers after a
/// semicolon.
std::string summary_of(const Stoppage& stoppage) {
    const bool is_halt = stoppage.outcome == simulator::Outcome::halted;
    return as_sentence(
        stoppage.explanation.substr(0, stoppage.explanation.find_first_of(is_halt ? ";\n" : "\n")));
}

Json stop_json(const Stoppage& stoppage, Session& session) {
    constexpr std::array outcomes = {"halted", "error", "waiting", "cut-short"};
    constexpr std::string_view likely = "\n  likely ";
    const std::string& text = stoppage.explanation;
    Json json = {{"cause", stoppage.cause},
                 {"outcome", outcomes.at(static_cast<std::size_t>(stoppage.outcome))},
                 {"summary", summary_of(stoppage)},
                 {"explanation", text},
                 {"address", stoppage.address.value()}};
    if (const std::size_t at = text.find(likely); at != std::string::npos) {
        const std::size_t start = at + likely.size();
        json["likely"] = as_sentence(std::string(trim(text.substr(start, text.find('\n', start) - start))));
    }
    const simulator::Loading& loading = session.journal().now().loading;
    if (!loading.in_progress)
        put_unless_null(json, "at",
                        place_json(session.control().source.line_at(stoppage.address, loading.overlay)));
    put_unless_null(json, "advice", advice_json(stoppage.advice, session.project));
    if (stoppage.cause == name(simulator::Cause::hopper_empty))
        json["waitsFor"] = "hopper";
    else if (stoppage.waits_for)
        json["waitsFor"] = place_id(*stoppage.waits_for);
    return json;
}

/// Its name, and a sentence.
std::pair<std::string_view, std::string> reason_of(Session& session,
                                                   const std::optional<Stoppage>& stoppage) {
    using enum debugger::Reason;
    const Standing& standing = session.standing;
    const debugger::State& now = session.journal().now();
    const std::string where = now.loading.in_progress ? fmt::format("{}, in the loader", now.next())
                                                      : session.control().source.describe(now.next());
    if (standing.activity == Activity::loaded)
        return {"loaded", "LOAD has been pressed, and the machine is ready to start."};
    if (standing.activity == Activity::running) return {"running", "Running."};
    switch (standing.reason) {
    case arrived: break;
    case breakpoint: return {"breakpoint", fmt::format("{} at {}.", standing.hits.front().title(), where)};
    case watchpoint:
        return {"watchpoint",
                fmt::format("{} has changed.", standing.hits.back().extent.title(standing.hits.back().name))};
    case machine_stopped: return {"stopped", summary_of(*stoppage)};
    case instruction_limit:
        return {"instruction-limit", fmt::format("Still going, and paused at {}.", where)};
    case interrupted: return {"paused", fmt::format("Paused at {}.", where)};
    case start_of_program: return {"start-of-program", "Back at the start of the program."};
    case start_of_record:
        return {"start-of-record",
                session.earliest() == 0 ? "Back at the LOAD key." : "The record goes no further back."};
    case end_of_job: return {"end-of-job", "The job has ended."};
    }
    return {"arrived", stoppage ? summary_of(*stoppage) : fmt::format("At {}.", where)};
}

Json all_registers_json(Session& session) {
    debugger::RunControl& control = session.control();
    const debugger::Architecture& architecture = control.architecture();
    Json registers = registers_json(session.journal().now().all_registers(), architecture);
    for (int number = 1; number <= architecture.index_registers(); ++number) {
        const debugger::Field field = index_field(architecture, number);
        const int amount =
            architecture.index_amount(field.declared_in(control.storage()).in(control.storage()));
        registers.push_back({{"id", field.name}, {"label", field.name}, {"text", std::to_string(amount)}});
    }
    return registers;
}

Json lights_json(Session& session, const std::optional<Stoppage>& stoppage) {
    const debugger::State& now = session.journal().now();
    const debugger::StorageView storage = session.control().storage();
    auto rows = simulator::address_lamps(now.next());
    rows.push_back(
        simulator::bit_lamps("Next op code", storage.holds(now.next()) ? storage[now.next()] : Cell()));
    for (auto& row :
         session.project.computer->lamps(now, stoppage && stoppage->stop ? &*stoppage->stop : nullptr))
        rows.push_back(std::move(row));
    return lamps_json(rows);
}

Json switches_json(const simulator::Switches* switches) {
    Json list = Json::array();
    for (const char letter : sense_letters.substr(0, switches == nullptr ? 0 : sense_letters.size())) {
        const Option option = sense_option(letter);
        list.push_back({{"id", option.id},
                        {"label", std::string(1, letter)},
                        {"help", option.help},
                        {"on", switches->sense(*read_glyph(letter))}});
    }
    return list;
}

Json changed_json(Session& session) {
    Json positions = Json::array();
    if (session.standing.activity == Activity::running || session.journal().behind() == 0) return positions;
    for (const debugger::Change& change : session.journal().previous().changes)
        positions.push_back(change.position);
    return positions;
}

Json progress_json(std::int64_t now, std::int64_t total) { return {{"now", now}, {"total", total}}; }

std::string activity_of(const Drive& drive, const std::optional<simulator::Movement>& movement) {
    using enum simulator::Movement::Kind;
    if (!movement) return "has not moved";
    const std::string what = fmt::format("{} {}", drive.is_tape() ? "record" : "sector", movement->head);
    switch (movement->kind) {
    case read: return "read " + what;
    case write: return "wrote " + what;
    case write_mark: return "wrote a tape mark";
    case backspace: return "backspaced";
    case rewind: return "rewound";
    case unload: return "rewound and unloaded";
    case seek: break;
    }
    return "moved its arm to " + what;
}

Json units_json(Session& session) {
    Json units = Json::array();
    for (const FilePlace& place : places_of(*session.project.computer)) {
        Drive* drive = place.unit ? session.room.drive_on(*place.unit) : nullptr;
        if (drive == nullptr) continue;
        const auto movement = drive->movement_before(session.step());
        units.push_back({{"place", place.id},
                         {"kind", drive->is_tape() ? "tape" : "disk"},
                         {"label", place.label},
                         {"file", drive->medium.name()},
                         {"writable", drive->protection == simulator::Protection::writable},
                         {"records", drive->records()},
                         {"head", movement ? movement->head : 0},
                         {"activity", activity_of(*drive, movement)},
                         {"isUnloaded", movement && movement->kind == simulator::Movement::Kind::unload}});
    }
    return units;
}

void add_devices(Json& json, Session& session) {
    const Room& room = session.room;
    const StepNumber step = session.step();
    json["paper"] = progress_json(room.paper.marks().before(step), room.paper.marks().size());
    json["hopper"] = progress_json(room.cards.reads().before(step), room.cards.hopper_size());
    json["console"] = progress_json(room.typewriter.marks().before(step), room.typewriter.marks().size());
    for (const Pocket& pocket : pockets) {
        json["pockets"][std::string(pocket.id)] =
            progress_json(room.cards.pocket_size(pocket.stacker, step),
                          room.cards.pocket_size(pocket.stacker, session.latest()));
    }
    json["units"] = units_json(session);
}

Json breakpoints_json(debugger::CommandContext& control, int overlay) {
    Json list = Json::array();
    for (const debugger::Breakpoint& each : control.breakpoints.all()) {
        const bool is_watch = each.kind == debugger::Breakpoint::Kind::watch;
        debugger::Breakpoint bare = each;
        bare.condition = {};
        Json json = {{"number", each.number},
                     {"kind", is_watch ? "watchpoint" : "breakpoint"},
                     {"title", breakpoint_text(control, bare)},
                     {"first", each.extent.first.value()},
                     {"last", each.extent.last.value()},
                     {"condition", each.condition.text()},
                     {"enabled", each.enabled},
                     {"hits", each.hits}};
        if (!is_watch && each.program == control.program()) {
            const auto lines = control.source.lines_at(each.extent.first);
            put_unless_null(
                json, "at",
                place_json(lines.size() == 1 ? lines.front()
                                             : control.source.line_at(each.extent.first, overlay)));
        }
        list.push_back(std::move(json));
    }
    return list;
}

}  // namespace

Json answer::state(Session& session) {
    debugger::CommandContext& control = session.control();
    const debugger::State now = session.journal().now();
    const auto stoppage = session.stoppage();
    const auto [reason, message] = reason_of(session, stoppage);
    Json json = {{"run", session.number},
                 {"revision", session.revision},
                 {"program", control.program()},
                 {"reason", reason},
                 {"message", message},
                 {"hits", Json::array()},
                 {"step", session.step()},
                 {"earliest", session.earliest()},
                 {"latest", session.latest()},
                 {"instructions", now.counts.instructions},
                 {"seconds", session.elapsed().count()},
                 {"storageSize", control.storage().size()}};
    if (stoppage) json["stop"] = stop_json(*stoppage, session);
    for (const debugger::Breakpoint& hit : session.standing.hits) json["hits"].push_back(hit.number);
    if (const auto start = session.program_start()) json["programStart"] = *start;
    json["next"] = instruction_json(control.storage(), now, control.source);
    json["registers"] = all_registers_json(session);
    json["lights"] = lights_json(session, stoppage);
    json["switches"] = switches_json(control.core().switches());
    json["changed"] = changed_json(session);
    json["breakpoints"] = breakpoints_json(control, now.loading.overlay);
    json["remarks"] = remarks_json(session);
    add_devices(json, session);
    return json;
}

}  // namespace ispra::workbench
