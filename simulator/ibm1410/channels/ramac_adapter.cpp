#include "simulator/ibm1410/channels/ramac_adapter.hpp"

#include "common/characters/charset.hpp"

namespace ispra::ibm1410 {
namespace {

enum class RamacOperation : std::uint8_t {
    seek = code('0'_bcd),
    record = code('1'_bcd),
    track = code('2'_bcd),
    write_check = code('3'_bcd),
    write_address = code('4'_bcd),
};

}  // namespace

void RamacAdapter::perform(Exchange& exchange) {
    using enum RamacOperation;
    constexpr Unit unit{Unit::Kind::ramac};
    const auto operation = static_cast<RamacOperation>(exchange.option());
    if (owes_write_check_ && operation != write_check)
        stop_machine(Cause::interlock, "a write on the 1405 must be followed by a write check");
    if (!ramac_.is_ready())
        return exchange.not_ready(unit, exchange.device_name("the 1405") + " has no disks");
    if (!exchange.only_senses() && operation != seek && (operation < record || operation > write_address)) {
        return exchange.no_such_device("the 1405 has no operation " + to_text(exchange.instruction().x));
    }

    const auto address = Area(exchange.cpu, exchange.address_register(), {}, Area::End::group_mark).rest();
    if (address.size() != simulator::ramac_address_length)
        return exchange.indicate(status::wrong_length | status::no_transfer);
    const auto arm = simulator::ramac_arm(address);
    const auto sector = simulator::ramac_sector(address);
    if (!arm || !sector) {
        return exchange.no_such_device(fmt::format("the address at {} is not one of the 1405's",
                                                   address_text(exchange.address_register())));
    }
    if (exchange.finds_busy(arms[*arm].moving)) return;
    arms[*arm].seek_request = never;
    if (exchange.only_senses()) return;
    if (operation == seek)
        return arms[*arm].start_seek(exchange.end(), time_taken(ramac_, [&] { ramac_.seek(*arm, *sector); }));

    const DiskAction action = operation == write_check     ? DiskAction::check
                              : operation == write_address ? DiskAction::write
                                                           : simulator::disk_action(*exchange.direction());
    const bool is_there = ramac_.reaches(*arm, *sector) && address.back().character() == '0'_bcd;
    if (operation == write_address && !is_there && ramac_.is_writable())
        stop_machine(Cause::unsupported, "a 1405 image cannot give a sector any address but its own");
    if (operation == write_check) owes_write_check_ = false;
    exchange.address_register() += simulator::ramac_address_length + 1;
    exchange.hold_channel(time_taken(ramac_, [&] { ramac_.wait_for_sector(); }));
    if (action == DiskAction::write && !ramac_.is_writable()) return exchange.indicate(status::no_transfer);
    if (!is_there) return exchange.indicate(status::condition | status::no_transfer);
    if (operation == write_address) return;
    if (operation != write_check) sectors_ = operation == track ? Disk1405::sectors_per_track : 1;
    transfer(exchange, *sector, action);
}

/// A whole track starts with its first sector, whichever of the five is addressed.
void RamacAdapter::transfer(Exchange& exchange, int sector, DiskAction action) {
    DiskTransfer data(exchange, action);
    const int first = sector - sector % sectors_;
    exchange.hold_channel(time_taken(ramac_, [&] {
        for (int at = first; at < first + sectors_ && data.has_room(); ++at)
            data.pass_sector<Disk1405>(ramac_, at);
    }));
    exchange.leave_and_judge(data.area());
    exchange.indicate(status::condition, data.differs());
    owes_write_check_ = data.writes();
}

}  // namespace ispra::ibm1410
