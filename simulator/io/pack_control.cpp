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
bool exchange_address(DiskArea& area, DiskDrive::SectorAddress& address) {
    Cells cells(address.begin(), address.end());
    if (!area.exchange(cells, TransferMode::move)) return false;
    std::ranges::transform(cells, address.begin(), &Cell::character);
    return true;
}

[[noreturn]] void refuse_form_of_track(const ControlField& field, std::string_view holds,
                                       std::string_view used_as) {
    stop_machine(
        Cause::unsupported,
        fmt::format("the track at disk address {:06} holds {}, and no source says what using it as {} does",
                    sector_address(field), holds, used_as));
}

/// What a scan looks for. It follows the control field, up to a group mark with a word mark.
std::span<const Cell> scan_argument(Processor& cpu, const ControlField& field) {
    const int longest =
        transfer_mode(cpu) == TransferMode::load ? Pack1311::load_mode_length : int{sizeof(Pack1311::Sector)};
    const int length = length_to_group_mark(cpu.storage.from(field.end()));
    if (length > longest) {
        stop_machine(
            Cause::unsupported,
            fmt::format(
                "the scan argument at {} needs a group mark with a word mark after at most {} characters; "
                "no source says what happens without one",
                field.end(), longest));
    }
    cpu.check_area(field.end(), length + 1);
    return cpu.output_area(field.end(), length);
}

}  // namespace

void PackControl::perform(Processor& cpu) {
    switch (cpu.instruction().a_field[2]) {
    case '0'_bcd: return seek(cpu);
    case '1'_bcd: return transfer(cpu, Form::sectors, disk_action(direction_of(cpu)));
    case '3'_bcd: return transfer(cpu, form_, DiskAction::check);
    case '5'_bcd: return transfer(cpu, Form::count_overlay, disk_action(direction_of(cpu)));
    case '6'_bcd: return transfer(cpu, Form::track, disk_action(direction_of(cpu)));
    case '2'_bcd: return transfer(cpu, Form::record, disk_action(direction_of(cpu)));
    case '@'_bcd: return transfer(cpu, Form::addressed_record, disk_action(direction_of(cpu)));
    case '7'_bcd: return scan(cpu, Comparison::low);
    case '8'_bcd: return scan(cpu, Comparison::equal);
    case '9'_bcd: return scan(cpu, Comparison::high);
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
    if (form == Form::record || form == Form::addressed_record)
        return transfer_record(cpu, drive, field, area);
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

/// Any one address on the track finds it, and the transfer then starts at its first sector. Writing divides a
/// track that held one record into sectors again.
void PackControl::transfer_track(DiskDrive& drive, ControlField& field, DiskArea& area) {
    constexpr int per_track = Pack1311::sectors_per_track;
    const bool writes = area.action() == DiskAction::write;
    const auto found = writes ? find_address(drive, field) : find_sector(drive, field);
    if (!found) return;
    const int first = *found - *found % per_track;
    for (int left = sector_count(field), passed = 0; left > 0; ++passed) {
        field.set_count(--left);
        const int place = first + passed % per_track;
        DiskDrive::SectorAddress address = drive.address_at(place);
        if (!exchange_address(area, address)) return;
        if (writes) {
            drive.erase_track_record(place);
            drive.write_address(place, address);
        }
        if (!area.exchange_sector<Pack1311>(drive, place)) return;
    }
    area.finish();
}

/// A write without the address keeps the one by which the track was found.
void PackControl::transfer_record(Processor& cpu, DiskDrive& drive, ControlField& field, DiskArea& area) {
    if (sector_count(field) != 1)
        refuse_control_field(field, "needs a sector count of 001 for a track record");
    const auto place = find_address(drive, field);
    if (!place) return;
    const bool writes = area.action() == DiskAction::write;
    auto record = writes ? TrackRecord{digits_of<6>(sector_address(field))} : drive.track_record(*place);
    if (!record) refuse_form_of_track(field, "sectors", "a track record");

    field.set_count(0);
    drive.pass_track();
    if (form_ == Form::addressed_record && !exchange_address(area, record->address)) return;
    const TransferMode mode = transfer_mode(cpu);
    const std::span<Cell> cells = record->cells;
    const bool whole =
        area.exchange(mode == TransferMode::load ? cells.first(TrackRecord::load_mode_length) : cells, mode);
    if (writes) drive.write_track_record(*place, *record);
    if (whole) area.finish();
}

/// The control field steps as for a read, so it is left with the address of the sector that was found.
void PackControl::scan(Processor& cpu, Comparison also_wanted) {
    if (direction_of(cpu) != Direction::write) refuse_d_character(cpu);
    ControlField field(cpu);
    DiskDrive& drive = addressed_drive(field);
    const auto argument = scan_argument(cpu, field);
    drive.wait_for_sector();
    Comparison& result = cpu.indicators.comparison;
    result = Comparison::none;
    while (const auto place = find_sector(drive, field)) {
        field.set_count(sector_count(field) - 1);
        result = compare_argument(argument, drive.read(*place));
        if (result == Comparison::equal || result == also_wanted || field.is_counted_out()) break;
        field.set_address(sector_address(field) + 1);
    }
    cpu.registers.b = field.end();
    end_transfer(cpu, static_cast<int>(argument.size()) + 1);
}

std::optional<int> PackControl::find_sector(DiskDrive& drive, const ControlField& field) {
    const auto place = find_address(drive, field);
    if (place && drive.track_record(*place)) refuse_form_of_track(field, "a track record", "sectors");
    return place;
}

std::optional<int> PackControl::find_address(DiskDrive& drive, const ControlField& field) {
    const auto place = drive.find(sector_address(field));
    errors_.unequal_address = !place;
    return place;
}

}  // namespace ispra::simulator
