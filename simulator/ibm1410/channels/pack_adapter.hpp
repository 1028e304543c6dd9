#pragma once

#include <array>
#include <optional>
#include <span>

#include "simulator/ibm1410/channels/disk_transfer.hpp"

namespace ispra::ibm1410 {

/// The 1311 drives of one channel. At the B address are the ten characters of the disk control field and a
/// group mark with a word mark, and then the data. The first drive keeps a copy of the field, and counts in
/// that.
class PackAdapter {
public:
    explicit PackAdapter(std::span<simulator::DiskDrive> drives) : drives_(drives) {}

    std::array<Arm, simulator::disk_drive_count> arms;

    void perform(Exchange& exchange);

private:
    using DiskDrive = simulator::DiskDrive;

    enum class Operation : std::uint8_t {
        seek = code('0'_bcd),
        sectors = code('1'_bcd),
        record = code('2'_bcd),  ///< a track that holds one record in place of its sectors
        write_check = code('3'_bcd),
        store_field = code('4'_bcd),
        count_overlay =
            code('5'_bcd),  ///< the first three characters of the data say how many sectors follow
        addressed_track = code('6'_bcd),
        scan_low = code('7'_bcd),
        scan_equal = code('8'_bcd),
        scan_high = code('9'_bcd),
        addressed_record = code('@'_bcd),
    };

    simulator::PackAddress field() const { return simulator::PackAddress(field_); }
    int count() const { return field().written_count().value_or(0); }
    void set_count(int count);
    void step_address();

    void deliver_field(Exchange& exchange);
    std::optional<int> take_field(Exchange& exchange);
    void move_arm(DiskDrive& drive) const;
    void transfer(Exchange& exchange, DiskDrive& drive, DiskAction action);
    void scan(Exchange& exchange, DiskDrive& drive, Comparison also_wanted);

    // Each of these is false if an address was not found.
    bool transfer_sectors(DiskDrive& drive, DiskTransfer& data);
    bool transfer_track(DiskDrive& drive, DiskTransfer& data);
    bool transfer_record(DiskDrive& drive, DiskTransfer& data);

    std::optional<int> find_address(DiskDrive& drive) const;
    std::optional<int> find_sector(DiskDrive& drive) const;

    std::span<DiskDrive> drives_;
    std::array<Cell, simulator::PackAddress::length> field_{};
    Operation form_ = Operation::sectors;  ///< of the last transfer, which a write check repeats
};

}  // namespace ispra::ibm1410
