#pragma once

#include "simulator/devices/devices.hpp"
#include "simulator/io/transfer.hpp"

namespace ispra::simulator {

/// The tape adapter unit: it turns storage into frames and back, and holds the two tape indicators.
class TapeAdapter {
public:
    explicit TapeAdapter(Devices& devices) : devices_(devices) {}

    void perform(Processor& cpu, Parity parity);

    /// The TAPE LOAD key: a record from unit 1 into position 1, over any group marks.
    void load(Processor& cpu);

    /// A tape mark was read, or the end of the reel reached in writing.
    bool end_of_file() const { return end_of_file_; }
    bool take_end_of_file() { return std::exchange(end_of_file_, false); }
    bool error() const { return error_; }

private:
    TapeUnit& addressed_unit(const Processor& cpu);
    void control(const Processor& cpu, TapeUnit& unit);
    TapeBlock read_block(TapeUnit& unit, Parity parity);
    void read(Processor& cpu, TapeUnit& unit, Parity parity);
    void write(Processor& cpu, TapeUnit& unit, Parity parity);
    void decode(std::span<const Character> frames, Parity parity, TransferMode mode);

    Devices& devices_;
    bool end_of_file_ = false;
    bool error_ = false;
    // Kept from one record to the next, to save allocating.
    Cells cells_;
    Characters frames_;
};

}  // namespace ispra::simulator
