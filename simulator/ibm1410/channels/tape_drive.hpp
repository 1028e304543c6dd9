#pragma once

#include <optional>
#include <vector>

#include "simulator/devices/tape_unit.hpp"
#include "simulator/ibm1410/processor/registers.hpp"

namespace ispra::ibm1410 {

/// A 729 as a 1410 sees it. It remembers what a program can find out about its own writing, and an image may
/// not record: the parity, the long gap that an erase leaves, and the harm done to the next record. Each
/// operation gives the time that it takes.
class TapeDrive {
public:
    struct Reading {
        TapeBlock block;
        Time length;
        Time gap{};               ///< the part of that before the first character
        bool is_garbled = false;  ///< no character of the record has the right parity
    };

    /// How long the channel waits before it gives up on tape where nothing is recorded.
    static constexpr Time blank_tape_time = std::chrono::milliseconds(10);

    explicit TapeDrive(simulator::TapeUnit& unit) : unit_(unit) {}

    const simulator::TapeUnit& unit() const { return unit_; }

    Reading read(Parity parity);
    Time write(std::span<const Character> frames, Parity parity);
    Time write_mark();
    Time backspace();
    Time rewind();

    /// The tape does not move until the next write, which leaves a long gap before its record.
    void erase();
    void unload();

private:
    struct Written {
        std::optional<Parity> parity;
        bool follows_long_gap = false;
    };

    Time note_written(Parity parity);
    Time leave_blank_tape();

    simulator::TapeUnit& unit_;
    std::vector<Written> written_;  ///< for each block up to the one last written
    bool erases_ = false;
    bool is_on_blank_tape_ = false;
};

}  // namespace ispra::ibm1410
