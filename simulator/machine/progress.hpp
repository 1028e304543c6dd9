#pragma once

#include "simulator/devices/devices.hpp"

namespace ispra::simulator {

/// How far a machine has come.
struct Progress {
    std::int64_t instructions = 0;
    std::chrono::duration<double> elapsed{};  ///< on the real machine
    Microseconds device_time{};               ///< it grows whenever anything is read or written
    std::int64_t cards_read = 0;
    std::int64_t cards_punched = 0;
    std::int64_t lines_printed = 0;
    bool awaits_device = false;  ///< a 1410 runs on while one finishes its work

    void add_work_of(const Devices& devices) {
        device_time += devices.time();
        cards_read += devices.reader.cards_read();
        cards_punched += devices.punch.cards_punched();
        lines_printed += devices.printer.lines_printed();
    }
};

}  // namespace ispra::simulator
