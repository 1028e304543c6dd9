#include "simulator/workbench/module/room/room.hpp"

#include "common/text/strings.hpp"
#include "simulator/run/units.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {

using simulator::Unit;

void Room::receive(simulator::RunDescription& description) {
    using enum simulator::Stacker;
    description.outputs.printer = &paper.stream();
    for (const auto stacker : {two_eight, four, normal_punch})
        description.outputs.pockets[stacker] = {&cards.punch_stream(stacker)};
}

template <typename Device>
void Room::watch(Device& device, Unit unit) {
    const Drive* known = drive_on(unit);
    if (device.medium() == nullptr || (known != nullptr && &known->medium == device.medium())) return;
    Drive& drive = drives.emplace_back(unit, *device.medium(), device.protection());
    device.watcher.hear = [this, &drive](simulator::Movement movement) { drive.note(movement, clock()); };
}

void Room::watch_media(simulator::Devices& devices, int channel, MachineType machine) {
    const simulator::TapeUnits tapes = simulator::tape_units(machine);
    for (int number = tapes.first; number <= tapes.last; ++number)
        watch(devices.tape(number), {Unit::Kind::tape, number, channel});
    for (int number = 0; number < simulator::disk_drive_count; ++number)
        watch(devices.disks.at(number), {Unit::Kind::disk, number, channel});
    watch(devices.ramac, {Unit::Kind::ramac, 0, channel});
}

Drive* Room::drive_on(Unit unit) {
    Drive* last = nullptr;
    for (Drive& drive : drives) {
        if (drive.unit.kind == unit.kind && typed_number(drive.unit) == typed_number(unit)) last = &drive;
    }
    return last;
}

void Room::pull_back_to(StepNumber step) {
    paper.marks().pull_back_to(step);
    typewriter.marks().pull_back_to(step);
    cards.pull_back_to(step);
    for (Drive& drive : drives) drive.pull_back_to(step);
}

std::string Room::excess() const {
    if (paper.marks().size() >= limits::paper_lines)
        return counted(limits::paper_lines, "line") + " of paper";
    if (paper.bytes() >= limits::paper_bytes)
        return fmt::format("{} MiB of print", limits::paper_bytes >> 20U);
    if (cards.punches().size() >= limits::cards) return counted(limits::cards, "punched card");
    std::int64_t movements = typewriter.marks().size() + stops.size();
    for (const Drive& drive : drives) movements += drive.marks().size();
    if (movements < limits::movements) return {};
    return counted(limits::movements, "movement") + " of tapes, disks and the console";
}

void Room::require_space() const {
    if (is_full()) throw limits::Reached(excess());
}

}  // namespace ispra::workbench
