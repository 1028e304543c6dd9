#include "simulator/run/stop_advice.hpp"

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

}  // namespace

std::optional<Advice> advice_for(const Stop& stop, const Machine& machine,
                                 const RunDescription& description) {
    if (failed_on_first_card(stop, machine)) {
        const bool has_job_file = description.job && description.job->file;
        return Advice{has_job_file ? Remedy::put_deck_in_job : Remedy::run_as_job_or_source};
    }
    const Processor& cpu = machine.cpu;
    const bool is_fixed = cpu.model().is_fixed;
    const auto unit = machine.adapters.refusing_unit();
    switch (stop.cause) {
    case Cause::missing_feature:
        return is_fixed ? model_1401_for(Advice::Limit::feature) : Advice{Remedy::install_feature};
    case Cause::model_rule:
        if (cpu.counts.cycles == Cycles(0)) return std::nullopt;  // it was the job that was refused
        return model_1401_for(Advice::Limit::rule);
    case Cause::beyond_storage:
        if (cpu.storage.size() == address_space) return std::nullopt;
        return is_fixed ? model_1401_for(Advice::Limit::address) : Advice{Remedy::enlarge_storage};
    case Cause::unpunched_channel: return Advice{Remedy::fit_carriage_tape};
    case Cause::write_protected:
        if (!unit) return std::nullopt;
        return Advice{Remedy::allow_writing, *unit};
    case Cause::not_ready: return unit ? how_to_make_ready(*unit, machine, description) : std::nullopt;
    default: return std::nullopt;
    }
}

}  // namespace ispra::simulator
