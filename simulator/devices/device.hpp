#pragma once

// A device knows its medium and nothing of the processor. Each adds up the time that it would have taken.

#include <chrono>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace ispra::simulator {

using Microseconds = std::chrono::microseconds;

enum class Protection : std::uint8_t { read_only, writable };

/// Somewhere that an operator can put a medium.
struct Unit {
    enum class Kind : std::uint8_t { reader, punch, printer, tape, disk, ramac, console, paper_tape };

    Kind kind;
    int number = 0;   ///< of a tape unit or a 1311 drive
    int channel = 1;  ///< a 1410 has two
};

/// A device cannot do what it was asked, and has done none of it.
class DeviceFault : public std::runtime_error {
public:
    enum class Kind : std::uint8_t { not_ready, hopper_empty, write_protected, unpunched_channel };

    DeviceFault(Kind kind, Unit unit, const std::string& what)
        : std::runtime_error(what), kind_(kind), unit_(unit) {}

    Kind kind() const { return kind_; }
    Unit unit() const { return unit_; }

private:
    Kind kind_;
    Unit unit_;
};

}  // namespace ispra::simulator
