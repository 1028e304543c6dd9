#include "simulator/io/pack_control.hpp"

#include "simulator/io/refusals.hpp"

namespace ispra::simulator {
namespace {

/// The machine's verdict on such a field is not known, and an indicator that few programs test would hide it.
[[noreturn]] void refuse_control_field(const ControlField& field, std::string_view fault) {
    stop_machine(Cause::no_such_device,
                 fmt::format("the disk control field at {} {}", field.position(), fault));
}

int sector_address(const ControlField& field) {
    if (const auto address = field.address()) return *address;
    refuse_control_field(field, "needs six digits of sector address after the drive");
}

int sector_count(const ControlField& field) {
    if (const auto count = field.count()) return *count;
    refuse_control_field(field, "needs three digits of sector count at its end");
}

/// Word marks never travel with an address.
bool exchange_address(DiskArea& area, DiskDrive& drive, int place) {
    DiskDrive::SectorAddress address = drive.address_at(place);
    Cells cells(address.begin(), address.end());
    if (!area.exchange(cells, TransferMode::move)) return false;
    std::ranges::transform(cells, address.begin(), &Cell::character);
    if (area.action() == DiskAction::write) drive.write_address(place, address);
    return true;
}

}  // namespace

void PackControl::perform(Processor& cpu) {
    switch (cpu.instruction().a_field[2]) {
    case '0'_bcd: return seek(cpu);
    case '1'_bcd: return transfer(cpu, Form::sectors, disk_action(direction_of(cpu)));
    case '3'_bcd: return transfer(cpu, form_, DiskAction::check);
    case '5'_bcd: return transfer(cpu, Form::count_overlay, disk_action(direction_of(cpu)));
    case '6'_bcd: return transfer(cpu, Form::track, disk_action(direction_of(cpu)));
    case '2'_bcd:
    case '@'_bcd: stop_machine(Cause::unsupported, "the 1311's track record feature is not simulated");
    case '7'_bcd:
    case '8'_bcd:
    case '9'_bcd: stop_machine(Cause::unsupported, "the 1311's scan disk feature is not simulated");
    default: refuse_device(cpu);
    }
}

DiskDrive& PackControl::addressed_drive(const ControlField& field) {
    const auto number = field.drive();
    if (!number)
        refuse_control_field(field, "names no drive: it must start with 0, 2, 4, 6, 8, or * and an address");
    drives_[*number].require_ready();
    return drives_[*number];
}

void PackControl::seek(Processor& cpu) {
    const ControlField field(cpu);
    DiskDrive& drive = addressed_drive(field);
    if (!field.asks_direct_seek()) {
        drive.seek(sector_address(field));
    } else if (const auto cylinders = field.cylinders_inward()) {
        drive.seek_by(*cylinders);
    } else {
        refuse_control_field(field, "needs four digits of distance before the #");
    }
    cpu.registers.b = field.count_position() - 1;
}

void PackControl::transfer(Processor& cpu, Form form, DiskAction action) {
    ControlField field(cpu);
    DiskDrive& drive = addressed_drive(field);
    if (action == DiskAction::write) drive.require_writable();
    form_ = form;
    drive.wait_for_sector();
    cpu.registers.b = form == Form::count_overlay ? field.count_position() : field.end();
    DiskArea area(cpu, action, errors_);
    if (form == Form::track) return transfer_track(drive, field, area);
    transfer_sectors(drive, field, area);
}

/// The count goes down as each sector begins, and the address goes up between one and the next. The count is
/// taken afresh from storage each time, because an overlay changes it there.
void PackControl::transfer_sectors(DiskDrive& drive, ControlField& field, DiskArea& area) {
    while (const auto place = find_sector(drive, field)) {
        field.set_count(sector_count(field) - 1);
        if (!area.exchange_sector<Pack1311>(drive, *place)) return;
        if (field.is_counted_out()) return area.finish();
        if (!area.has_room_for_more()) return;
        field.set_address(sector_address(field) + 1);
    }
}

/// Any one address on the track finds it, and the transfer then starts at its first sector.
void PackControl::transfer_track(DiskDrive& drive, ControlField& field, DiskArea& area) {
    constexpr int per_track = Pack1311::sectors_per_track;
    const auto found = find_sector(drive, field);
    if (!found) return;
    const int first = *found - *found % per_track;
    for (int left = sector_count(field), passed = 0; left > 0; ++passed) {
        field.set_count(--left);
        const int place = first + passed % per_track;
        if (!exchange_address(area, drive, place) || !area.exchange_sector<Pack1311>(drive, place)) return;
    }
    area.finish();
}

std::optional<int> PackControl::find_sector(DiskDrive& drive, const ControlField& field) {
    const auto place = drive.find(sector_address(field));
    errors_.unequal_address = !place;
    return place;
}

}  // namespace ispra::simulator
