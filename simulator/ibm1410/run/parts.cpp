#include "simulator/ibm1410/run/parts.hpp"

#include "simulator/ibm1410/debugger/architecture.hpp"
#include "simulator/ibm1410/run/refusals.hpp"
#include "simulator/monitor/shared_cards.hpp"
#include "simulator/run/compiling.hpp"
#include "simulator/run/mounting.hpp"
#include "simulator/run/sorting.hpp"

namespace ispra::ibm1410 {

Run::Parts::Parts(RunDescription given) : description(fit_for_1410(std::move(given))) {
    const auto& restore = description.restore;
    sort_files(description, {.machine = MachineType::ibm1410,
                             .loads_tape = description.load_key == RunDescription::LoadKey::tape,
                             .has_program = restore && !restore->start.empty()});
    fill_hoppers();
    if (restore) {
        restored_start =
            restore_storage(machine.cpu.storage.cells(), view_of(machine.cpu.storage), description, source);
        if (!restored_start) check_loading_after_restore(description);
    }
    deposits = simulator::Deposits(description, source, view_of(machine.cpu.storage));
    equip();
    connect_outputs();
}

void Run::Parts::fill_hoppers() {
    first.feed->glyphs = &glyphs;
    simulator::Compiler compiler(description, {MachineType::ibm1410, machine.cpu.storage.size()}, source,
                                 first.feed);
    for (const simulator::HopperFile& file : description.hopper) {
        if (file.kind == simulator::HopperFile::Kind::source) {
            compiler.add_source(*first.cards, file);
        } else {
            first.cards->add(open_deck(file.text, description, first.feed));
        }
    }
    compiler.require_success();
    if (description.listeners.hopper_filled) description.listeners.hopper_filled(*first.cards);
    for (const simulator::Input& deck : description.second_channel.decks)
        second.cards->add(open_deck(deck, description, second.feed));
    machine.devices(1).reader.load(std::make_unique<simulator::SharedCards>(first.cards));
    machine.devices(2).reader.load(std::make_unique<simulator::SharedCards>(second.cards));
}

void Run::Parts::equip() {
    const RunDescription::SecondChannel& other = description.second_channel;
    fit_printer(machine.devices(1).printer, description.computer.carriage_tape, description, 1);
    fit_printer(machine.devices(2).printer, other.carriage_tape, description, 2);
    for (const auto& [unit, feet] : description.computer.reel_feet)
        machine.devices(1).tape(unit).settings.reel_feet = feet;
    for (const auto& [unit, feet] : other.reel_feet) machine.devices(2).tape(unit).settings.reel_feet = feet;
    for (simulator::Mount& mount : description.mounts) {
        mount_medium(machine.devices(mount.unit.channel),
                     {mount.unit, std::move(mount.medium), mount.protection}, description);
    }
    first.paper_tape = mount_paper_tape(machine.devices(1), description.paper_tape, description);
    second.paper_tape = mount_paper_tape(machine.devices(2), other.paper_tape, description);
    if (const auto& unit = description.priority_switch)
        machine.set_priority_switch(unit->channel, unit->kind);
}

/// Channel 1 always has a printer, and channel 2 only if its printout has somewhere to go.
void Run::Parts::connect_outputs() {
    const RunDescription::Outputs& outputs = description.outputs;
    machine.devices(1).printer.load_paper(outputs.printer != nullptr ? outputs.printer : &unread_printout);
    machine.devices(2).printer.load_paper(description.second_channel.printer);
    glyphs.watch(machine.devices(1).printer);
    if (outputs.trace != nullptr) trace.emplace(machine, *outputs.trace, source);
    if (outputs.cycle_trace != nullptr)
        storage_trace.emplace(machine, *outputs.cycle_trace, source, outputs.charset);
    if (outputs.profile != nullptr) profile.emplace(machine, source);
}

}  // namespace ispra::ibm1410
