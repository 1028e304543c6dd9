#include "simulator/ibm1410/run/stop_advice.hpp"

#include "common/machine/instruction.hpp"
#include "simulator/ibm1410/explaining/likely_reason.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::Advice;
using Remedy = Advice::Remedy;

std::optional<Advice> how_to_end_wait(Unit unit, const Stop& stop, const Run& run) {
    const Machine& machine = run.machine();
    if (unit.kind == Unit::Kind::tape && has_failed_to_load(machine, stop) &&
        machine.devices().tape(0).is_ready()) {
        return std::nullopt;
    }
    if (unit.kind == Unit::Kind::console) {
        const auto waiting = decode(instruction_cells(machine.cpu.storage.from(stop.instruction)));
        if (!waiting || !waiting->has_x()) return Advice{Remedy::press_inquiry};
    }
    return how_to_supply(unit, machine, run.description());
}

bool has_loaded_1401_program(const Machine& machine, const Stop& stop) {
    if (!has_loaded_no_program(machine, stop)) return false;
    const auto cells = instruction_cells(machine.cpu.storage.from(stop.instruction));
    return cells.front().word_mark() && cells.size() >= 4 && disassemble(cells).has_value();
}

std::optional<Advice> advice_at(const Stop& stop, const Run& run) {
    const Machine& machine = run.machine();
    if (had_false_start(machine, stop)) return Advice{Remedy::choose_start};
    if (needs_more_storage(machine, stop)) return Advice{Remedy::enlarge_storage};
    if (has_loaded_no_program(machine, stop)) {
        const bool from_tape = run.description().load_key == RunDescription::LoadKey::tape;
        return Advice{from_tape ? Remedy::convert_tape_to_deck : Remedy::run_as_job_or_source};
    }
    const auto unit = machine.refusing_unit();
    if (!unit) return std::nullopt;
    switch (stop.cause) {
    case Cause::unpunched_channel: return Advice{Remedy::fit_carriage_tape, *unit};
    case Cause::write_protected: return Advice{Remedy::allow_writing, *unit};
    case Cause::hopper_empty:
    case Cause::not_ready: return how_to_end_wait(*unit, stop, run);
    default: return std::nullopt;
    }
}

}  // namespace

std::optional<Advice> how_to_supply(Unit unit, const Machine& machine, const RunDescription& description) {
    const RunDescription::SecondChannel& second = description.second_channel;
    bool is_lacking = true;
    switch (unit.kind) {
    case Unit::Kind::tape:
        if (machine.devices(unit.channel).tape(unit.number).was_unloaded())
            return Advice{Remedy::mount_next_reel, unit};
        break;
    case Unit::Kind::reader: is_lacking = unit.channel == 2 && second.decks.empty(); break;
    case Unit::Kind::paper_tape:
        is_lacking = !(unit.channel == 1 ? description.paper_tape : second.paper_tape);
        break;
    default: break;
    }
    return is_lacking ? std::optional(Advice{Remedy::mount, unit}) : std::nullopt;
}

simulator::Diagnosis diagnose(const Stop& stop, const Run& run, const simulator::Leftovers& leftovers) {
    if (leftovers.memory_cards && has_loaded_no_program(run.machine(), stop))
        return simulator::unloadable_memory_cards(leftovers.memory_cards->file, Remedy::restore_memory);
    if (has_loaded_1401_program(run.machine(), stop))
        return {"the first record is a loader for the 1401", Advice{Remedy::use_other_machine}};
    return {likely_reason(run.machine(), stop, run.source()), advice_at(stop, run)};
}

}  // namespace ispra::ibm1410
