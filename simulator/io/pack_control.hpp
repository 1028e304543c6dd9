#pragma once

#include <span>

#include "simulator/devices/disk_drive.hpp"
#include "simulator/io/control_field.hpp"
#include "simulator/io/disk_area.hpp"

namespace ispra::simulator {

/// The instructions for the 1311.
class PackControl {
public:
    PackControl(std::span<DiskDrive> drives, DiskErrors& errors) : drives_(drives), errors_(errors) {}

    void perform(Processor& cpu);

private:
    enum class Form : std::uint8_t {
        sectors,
        count_overlay,     ///< the data starts at the count, and so says how many more sectors follow
        track,             ///< all twenty sectors, each after its address
        record,            ///< a track record
        addressed_record,  ///< a track record after its address
    };

    DiskDrive& addressed_drive(const ControlField& field);
    void seek(Processor& cpu);
    void transfer(Processor& cpu, Form form, DiskAction action);
    void transfer_sectors(DiskDrive& drive, ControlField& field, DiskArea& area);
    void transfer_track(DiskDrive& drive, ControlField& field, DiskArea& area);
    void transfer_record(Processor& cpu, DiskDrive& drive, ControlField& field, DiskArea& area);
    void scan(Processor& cpu, Comparison also_wanted);
    std::optional<int> find_address(DiskDrive& drive, const ControlField& field);
    std::optional<int> find_sector(DiskDrive& drive, const ControlField& field);

    std::span<DiskDrive> drives_;
    DiskErrors& errors_;
    Form form_ = Form::sectors;  ///< of the last transfer, which a write check repeats
};

}  // namespace ispra::simulator
