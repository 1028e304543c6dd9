#include "simulator/ibm1410/channels/pack_adapter.hpp"

#include <algorithm>

#include "common/characters/charset.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::digits_of;
using simulator::PackAddress;

/// The time in which ten characters pass between the channel and the drive.
constexpr Time field_time = std::chrono::microseconds(200);

template <std::size_t size>
void put_digits(std::span<Cell> cells, const std::array<Character, size>& digits) {
    std::ranges::transform(digits, cells.begin(), [](Character each) { return Cell(each); });
}

/// A sector's address has no word marks, whatever the mode.
void pass_address(DiskTransfer& data, simulator::DiskDrive::SectorAddress& address) {
    Cells cells(address.begin(), address.end());
    const auto ahead = data.area().rest();
    if (!data.reads()) {
        for (std::size_t at = 0; at < std::min(cells.size(), ahead.size()); ++at)
            cells[at] = ahead[at].with(address[at]);
    }
    data.pass(cells);
    std::ranges::transform(cells, address.begin(), &Cell::character);
}

}  // namespace

void PackAdapter::perform(Exchange& exchange) {
    using enum Operation;
    const auto operation = static_cast<Operation>(exchange.option());
    const bool is_scan = operation >= scan_low && operation <= scan_high;
    const bool is_known = (operation >= sectors && operation <= seek) || operation == addressed_record;
    if (!is_known && !exchange.only_senses()) {
        return exchange.no_such_device("the 1311 has no operation " + to_text(exchange.instruction().x));
    }
    if (is_scan && exchange.route().overlapped && !exchange.only_senses())
        stop_machine(Cause::no_such_device, "a disk scan cannot be overlapped");
    if (operation == store_field && !exchange.only_senses()) return deliver_field(exchange);

    const auto number = take_field(exchange);
    if (!number || exchange.only_senses()) return;
    DiskDrive& drive = drives_[*number];
    if (operation == seek)
        return arms[*number].start_seek(exchange.end(), time_taken(drive, [&] { move_arm(drive); }));
    if (operation == write_check) return transfer(exchange, drive, DiskAction::check);
    if (is_scan) {
        return scan(exchange, drive,
                    operation == scan_low    ? Comparison::low
                    : operation == scan_high ? Comparison::high
                                             : Comparison::equal);
    }
    const DiskAction action = simulator::disk_action(*exchange.direction());
    if (action == DiskAction::write && !drive.is_writable()) {
        const std::string why = fmt::format("disk drive {} is read-only", exchange.name_of_unit(*number));
        if (operation == addressed_track ||
            operation == addressed_record)  // as if the WRITE ADDRESS key were off
            return exchange.not_ready({Unit::Kind::disk, *number}, why, Cause::write_protected);
        throw simulator::DeviceFault(simulator::DeviceFault::Kind::write_protected,
                                     {Unit::Kind::disk, *number}, why);
    }
    form_ = operation;
    transfer(exchange, drive, action);
}

void PackAdapter::deliver_field(Exchange& exchange) {
    if (exchange.refuses_all_but(Direction::read, "storing the disk control field")) return;
    if (std::ranges::none_of(drives_, &DiskDrive::is_ready))
        return exchange.not_ready({Unit::Kind::disk},
                                  fmt::format("disk drive {} has no pack", exchange.name_of_unit(0)));
    Area area = exchange.area();
    auto copy = field_;
    area.store(copy);
    exchange.leave_and_judge(area);
    exchange.hold_channel(field_time);
}

/// Gives the number of the drive, or else sets the indicator that cancels the operation.
std::optional<int> PackAdapter::take_field(Exchange& exchange) {
    Area area(exchange.cpu, exchange.address_register(), TransferMode::move, Area::End::group_mark);
    const auto cells = area.take(PackAddress::length);
    if (cells.size() < PackAddress::length) area.overrun();
    const auto number = area.was_overrun() ? 0 : PackAddress(cells).drive();
    if (!number) {
        exchange.no_such_device(fmt::format("the disk control field at {} names no drive",
                                            address_text(exchange.address_register())));
        return std::nullopt;
    }
    if (area.was_overrun() ? std::ranges::none_of(drives_, &DiskDrive::is_ready)
                           : !drives_[*number].is_ready()) {
        exchange.not_ready({Unit::Kind::disk, *number},
                           fmt::format("disk drive {} has no pack", exchange.name_of_unit(*number)));
        return std::nullopt;
    }
    if (!area.is_wrong_length() && exchange.finds_busy(arms[*number].moving)) return std::nullopt;
    exchange.leave_and_judge(area);
    exchange.hold_channel(field_time);
    if (area.is_wrong_length()) return std::nullopt;
    arms[*number].seek_request = never;
    std::ranges::transform(cells, field_.begin(), [](Cell cell) { return cell.with_word_mark(false); });
    return number;
}

/// A seek to no address moves nothing, which the next transfer finds out.
void PackAdapter::move_arm(DiskDrive& drive) const {
    if (!field().asks_direct_seek()) {
        if (const auto address = field().address()) drive.seek(*address);
    } else if (const auto cylinders = field().cylinders_inward()) {
        drive.seek_by(*cylinders);
    }
}

/// A count of 000 ends the operation before any data.
void PackAdapter::transfer(Exchange& exchange, DiskDrive& drive, DiskAction action) {
    DiskTransfer data(exchange, action);
    bool is_found = true;
    exchange.hold_channel(time_taken(drive, [&] {
        if (count() == 0) return;
        drive.wait_for_sector();
        switch (form_) {
        case Operation::addressed_track: is_found = transfer_track(drive, data); break;
        case Operation::record:
        case Operation::addressed_record: is_found = transfer_record(drive, data); break;
        default: is_found = transfer_sectors(drive, data);
        }
    }));
    exchange.leave(data.area());
    exchange.indicate(status::wrong_length, is_found && data.area().is_wrong_length());
    exchange.indicate(status::condition, !is_found);
    exchange.indicate(status::data_check, data.differs());
}

bool PackAdapter::transfer_sectors(DiskDrive& drive, DiskTransfer& data) {
    for (bool is_first = true; count() > 0 && data.has_room(); is_first = false) {
        const auto place = find_sector(drive);
        if (!place) return false;
        const Pack1311::Sector sector = data.pass_sector<Pack1311>(drive, *place);
        const bool overlays = is_first && form_ == Operation::count_overlay;
        set_count(overlays ? simulator::number_in(std::span(sector).first(3)).value_or(0) : count() - 1);
        step_address();
    }
    return true;
}

/// Any one address on the track finds it, and the transfer then starts at its first sector. Writing divides a
/// track that held one record into sectors again.
bool PackAdapter::transfer_track(DiskDrive& drive, DiskTransfer& data) {
    constexpr int per_track = Pack1311::sectors_per_track;
    const auto found = data.writes() ? find_address(drive) : find_sector(drive);
    if (!found) return false;
    const int first = *found - *found % per_track;
    for (int place = first; place < first + per_track && count() > 0 && data.has_room(); ++place) {
        DiskDrive::SectorAddress address = drive.address_at(place);
        pass_address(data, address);
        if (data.writes()) {
            drive.erase_track_record(place);
            drive.write_address(place, address);
        }
        data.pass_sector<Pack1311>(drive, place);
        set_count(count() - 1);
    }
    return true;
}

/// A write without the address keeps the one by which the track was found.
bool PackAdapter::transfer_record(DiskDrive& drive, DiskTransfer& data) {
    const auto place = find_address(drive);
    if (!place) return false;
    auto record = data.writes() ? TrackRecord{digits_of<6>(*field().address())} : drive.track_record(*place);
    if (!record) return false;
    if (!data.has_room()) return true;
    drive.pass_track();
    if (form_ == Operation::addressed_record) pass_address(data, record->address);
    data.pass(record->cells, TrackRecord::load_mode_length);
    if (data.writes()) drive.write_track_record(*place, *record);
    set_count(count() - 1);
    return true;
}

/// The copy of the field is left with the address of the sector that was found.
void PackAdapter::scan(Exchange& exchange, DiskDrive& drive, Comparison also_wanted) {
    Area area = exchange.area();
    const auto argument =
        area.take(area.mode() == TransferMode::load ? Pack1311::load_mode_length : sizeof(Pack1311::Sector));
    exchange.leave_and_judge(area);
    exchange.hold_channel(time_taken(drive, [&] {
        drive.wait_for_sector();
        for (Comparison& result = exchange.cpu.indicators.comparison; count() > 0; step_address()) {
            const auto place = find_sector(drive);
            if (!place) return exchange.indicate(status::condition);
            set_count(count() - 1);
            result = simulator::compare_argument(argument, drive.read(*place));
            if (result == Comparison::equal || result == also_wanted) return;
        }
    }));
}

std::optional<int> PackAdapter::find_address(DiskDrive& drive) const {
    const auto address = field().address();
    return address ? drive.find(*address) : std::nullopt;
}

std::optional<int> PackAdapter::find_sector(DiskDrive& drive) const {
    const auto place = find_address(drive);
    return place && drive.track_record(*place) ? std::nullopt : place;
}

void PackAdapter::set_count(int count) {
    put_digits(std::span(field_).subspan(PackAddress::count_at), digits_of<3>(count));
}

/// It steps between sectors, so the last one's address is left. IBM's diagnostic checks that.
void PackAdapter::step_address() {
    if (count() == 0) return;
    put_digits(std::span(field_).subspan(PackAddress::address_at), digits_of<6>(*field().address() + 1));
}

}  // namespace ispra::ibm1410
