#include "simulator/io/ramac_control.hpp"

#include "simulator/io/refusals.hpp"

namespace ispra::simulator {

/// Programs and assemblers disagree on the d-character of a seek and a write check, so any will do, or none.
void RamacControl::perform(Processor& cpu) {
    switch (cpu.instruction().a_field[2]) {
    case '0'_bcd: return seek(cpu);
    case '1'_bcd: return transfer(cpu, Extent::sector, disk_action(direction_of(cpu)));
    case '2'_bcd: return transfer(cpu, Extent::track, disk_action(direction_of(cpu)));
    case '3'_bcd: return transfer(cpu, last_extent_, DiskAction::check);
    default: refuse_device(cpu);
    }
}

bool RamacControl::has_address_at(const Processor& cpu) {
    return starts_with_ramac_address(cpu.storage.from(cpu.registers.b));
}

/// Leaves B at the data. Empty, with an indicator on, if the address is not one of this machine's.
std::optional<RamacControl::DiskAddress> RamacControl::take_address(Processor& cpu) {
    const auto field = cpu.output_area(cpu.registers.b, ramac_address_length + 1);
    const auto arm = ramac_arm(field);
    const auto sector = ramac_sector(field);
    errors_.wrong_length = !has_address_at(cpu);
    errors_.access_inoperable = !arm;
    errors_.unequal_address = !sector;
    end_transfer(cpu, ramac_address_length + 1);
    return errors_.any() ? std::nullopt : std::optional(DiskAddress{*arm, *sector});
}

void RamacControl::seek(Processor& cpu) {
    ramac_.require_ready();
    if (const auto address = take_address(cpu)) ramac_.seek(address->arm, address->sector);
}

/// A whole track starts with its first sector, whichever of the five is addressed.
void RamacControl::transfer(Processor& cpu, Extent extent, DiskAction action) {
    action == DiskAction::write ? ramac_.require_writable() : ramac_.require_ready();
    last_extent_ = extent;
    const auto address = take_address(cpu);
    if (!address) return;
    ramac_.wait_for_sector();
    errors_.unequal_address = !ramac_.reaches(address->arm, address->sector);
    if (errors_.unequal_address) return;

    const int count = extent == Extent::track ? Disk1405::sectors_per_track : 1;
    const int first = address->sector - address->sector % count;
    DiskArea area(cpu, action, errors_);
    for (int sector = first; sector < first + count; ++sector) {
        if (!area.exchange_sector<Disk1405>(ramac_, sector)) return;
    }
    area.finish();
}

}  // namespace ispra::simulator
