// The end of a run.

#include "simulator/machine/dump.hpp"
#include "simulator/machine/report.hpp"
#include "simulator/run/closing_remarks.hpp"
#include "simulator/run/ibm1401/parts.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {

void Run::finish(const Stop& stop) {
    const RunDescription::Outputs& outputs = description().outputs;
    if (parts_->monitor) parts_->monitor->close(stop);
    if (parts_->profile) write_profile(*outputs.profile, *parts_->profile);
    machine().devices.run_out_cards();
    write_memory_cards(outputs.memory_cards, storage());
    if (outputs.dump != nullptr && !is_job()) write_dump(*outputs.dump, machine(), outputs.charset);
    if (outputs.report != nullptr)
        *outputs.report << report_json(machine(), stop, parts_->checker ? findings_json(findings()) : "");

    parts_->last_stop = stop;
    Hopper* cards = parts_->monitor ? parts_->monitor->cards() : parts_->cards.get();
    if (cards != nullptr) parts_->leftovers = take_leftovers(*cards, *parts_->feed);
}

void Run::give_way(const Stop& stop) {
    if (parts_->monitor && parts_->is_loaded) parts_->monitor->close(stop);
    machine().devices.run_out_cards();
}

std::vector<Remark> Run::closing_remarks() const {
    const Parts& parts = *parts_;
    const auto& control = parts.control;
    const bool may_go_on = !control || control->operator_at_halts;
    return present(
        {remark_on_lost_cards(parts.pockets), parts.glyphs.remark(),
         control && control->compile_and_go ? std::nullopt : remark_on_second_source(description()),
         remark_on_leftovers(parts.leftovers,
                             {parts.last_stop, next_instruction(machine().cpu.registers),
                              parts.start_key.presses(), may_go_on},
                             description())});
}

}  // namespace ispra::simulator
