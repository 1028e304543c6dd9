// The end of a run.

#include "simulator/ibm1410/explaining/dump.hpp"
#include "simulator/ibm1410/run/parts.hpp"
#include "simulator/machine/report_fields.hpp"
#include "simulator/run/closing_remarks.hpp"

namespace ispra::ibm1410 {

void Run::finish(const Stop& stop) {
    const RunDescription::Outputs& outputs = description().outputs;
    const Processor& cpu = machine().cpu;
    give_way(stop);
    if (parts_->profile) parts_->profile->write(*outputs.profile);
    write_memory_cards(outputs.memory_cards, storage());
    if (outputs.dump != nullptr) write_dump(*outputs.dump, cpu, outputs.charset);
    if (outputs.report != nullptr) {
        *outputs.report << simulator::report_json({MachineType::ibm1410, stop, stop.instruction,
                                                   cpu.registers.i, cpu.registers.a, cpu.registers.b,
                                                   progress(), cpu.counts.cycles()});
    }
    parts_->last_stop = stop;
    for (Parts::Station* station : {&parts_->first, &parts_->second})
        station->leftovers = take_leftovers(*station->cards, *station->feed);
}

void Run::give_way(const Stop& /*stop*/) {
    machine().devices(1).run_out_cards();
    machine().devices(2).run_out_cards();
}

std::vector<simulator::Remark> Run::closing_remarks() const {
    const Parts& parts = *parts_;
    const simulator::LastStop last{parts.last_stop, next_instruction(machine().cpu.registers),
                                   parts.start_key.presses()};
    const bool has_halted = parts.last_stop.cause == Cause::halt;
    return simulator::present({has_halted ? parts.unheeded_status.remark_on_last_refusal() : std::nullopt,
                               remark_on_lost_cards(parts.first.pockets, 1),
                               remark_on_lost_cards(parts.second.pockets, 2), parts.glyphs.remark(),
                               remark_on_second_source(description()),
                               remark_on_leftovers(parts.first.leftovers, last, description()),
                               remark_on_leftovers(parts.second.leftovers, last, description())});
}

}  // namespace ispra::ibm1410
