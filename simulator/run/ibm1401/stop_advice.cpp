#include "simulator/run/ibm1401/stop_advice.hpp"

#include "common/ibm1410/load_records.hpp"
#include "common/text/strings.hpp"
#include "simulator/machine/likely_reason.hpp"
#include "simulator/machine/stray_control.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {
namespace {

using Remedy = Advice::Remedy;

Advice model_1401_for(Advice::Limit limit) { return {.remedy = Remedy::use_model_1401, .limit = limit}; }

std::optional<Advice> how_to_make_ready(Unit unit, const Machine& machine,
                                        const RunDescription& description) {
    switch (unit.kind) {
    case Unit::Kind::tape:
        if (!machine.devices.tapes.at(unit.number - 1).was_unloaded())
            return Advice{description.job ? Remedy::name_tape : Remedy::mount, unit};
        if (description.job) return std::nullopt;
        return Advice{Remedy::mount_next_reel, unit};
    case Unit::Kind::paper_tape:
        if (description.paper_tape) return std::nullopt;
        return Advice{Remedy::mount, unit};
    case Unit::Kind::punch:
        return Advice{description.punch_feed ? Remedy::end_punch_feed : Remedy::mount, unit};
    case Unit::Kind::disk:
    case Unit::Kind::ramac:
    case Unit::Kind::console: return Advice{Remedy::mount, unit};
    default: return std::nullopt;
    }
}

bool failed_on_first_card(const Stop& stop, const Machine& machine) {
    return stop.light && machine.cpu.counts.instructions < 2 && machine.devices.reader.cards_read() == 1;
}

/// A 1410's tape starts with a read that no 1401 could decode.
bool has_loaded_1410_program(const Stop& stop, const Machine& machine) {
    if (stop.cause == Cause::halt || machine.cpu.counts.instructions > 1 ||
        machine.devices.tapes[0].time() == Microseconds(0))
        return false;
    return ibm1410::opens_bootstrap(machine.cpu.storage.from(read_area));
}

/// What copying a deck from a page may have done to the card on which its loader has failed.
std::string damage_to_loader_card(const Stop& stop, const Machine& machine) {
    const CardReader& reader = machine.devices.reader;
    // An end card clears the word mark that the LOAD key set.
    const bool is_in_loader = stop.instruction >= read_area && Loading::begins_at(stop.instruction) &&
                              machine.cpu.storage[read_area].word_mark();
    if (outcome(stop.cause) != Outcome::error || !is_in_loader || reader.cards_read() == 0) return {};
    const std::string card = to_text(machine.cpu.storage.from(read_area).first(card_columns));
    const std::string place = printable(reader.place().text());
    if (trim(card).empty())
        return fmt::format("the last card read, {}, is blank; take the empty lines out of the deck", place);
    if (card.starts_with(' ') && trim(card).starts_with(",0"))
        return fmt::format("the card at {} is indented; every card of a deck must start in column 1", place);
    return {};
}

std::optional<Advice> advice_for(const Stop& stop, const Machine& machine,
                                 const RunDescription& description) {
    if (failed_on_first_card(stop, machine)) {
        const bool has_job_file = description.job && description.job->file;
        return Advice{has_job_file ? Remedy::put_deck_in_job : Remedy::run_as_job_or_source};
    }
    const Processor& cpu = machine.cpu;
    if (stop.cause == Cause::no_word_mark && cpu.counts.instructions == 0)  // only TAPE LOAD can leave none
        return Advice{Remedy::convert_tape_to_deck};
    const bool is_fixed = cpu.model().is_fixed;
    const auto unit = machine.adapters.refusing_unit();
    switch (stop.cause) {
    case Cause::missing_feature:
        return is_fixed ? model_1401_for(Advice::Limit::feature) : Advice{Remedy::install_feature};
    case Cause::model_rule:
        if (cpu.counts.cycles == Cycles(0)) return std::nullopt;  // it was the job that was refused
        return model_1401_for(Advice::Limit::rule);
    case Cause::beyond_storage:
        if (!needs_more_storage(machine, stop)) return std::nullopt;
        return is_fixed ? model_1401_for(Advice::Limit::address) : Advice{Remedy::enlarge_storage};
    case Cause::unpunched_channel: return Advice{Remedy::fit_carriage_tape};
    case Cause::write_protected:
        if (!unit) return std::nullopt;
        return Advice{Remedy::allow_writing, *unit};
    case Cause::not_ready: return unit ? how_to_make_ready(*unit, machine, description) : std::nullopt;
    default: return std::nullopt;
    }
}

}  // namespace

Diagnosis diagnose(const Stop& stop, const Run& run, const Leftovers& leftovers) {
    const Machine& machine = run.machine();
    if (leftovers.memory_cards && outcome(stop.cause) == Outcome::error &&
        machine.devices.reader.cards_read() == 1) {
        return unloadable_memory_cards(leftovers.memory_cards->file,
                                       run.is_job() ? Remedy::restore_memory_in_job : Remedy::restore_memory);
    }
    if (has_loaded_1410_program(stop, machine))
        return {"the first record is a loader for the 1410", Advice{Remedy::use_other_machine}};
    if (std::string damage = damage_to_loader_card(stop, machine); !damage.empty())
        return {std::move(damage), std::nullopt};
    Diagnosis diagnosis{likely_reason(machine, stop, run.source()), std::nullopt};
    if (had_false_start(machine, stop)) {
        diagnosis.advice = Advice{Remedy::choose_start};
    } else if (how_control_strayed(machine, stop, run.source()).empty()) {
        diagnosis.advice = advice_for(stop, machine, run.description());
    }
    return diagnosis;
}

}  // namespace ispra::simulator
