#pragma once

#include <array>
#include <map>

#include "simulator/devices/card_punch.hpp"
#include "simulator/devices/card_reader.hpp"
#include "simulator/devices/console.hpp"
#include "simulator/devices/disk_drive.hpp"
#include "simulator/devices/paper_tape_reader.hpp"
#include "simulator/devices/printer.hpp"
#include "simulator/devices/ramac.hpp"
#include "simulator/devices/tape_unit.hpp"

namespace ispra::simulator {

inline constexpr int tape_unit_count = 6;
inline constexpr int disk_drive_count = 5;

/// Everything in the machine room but the processor.
struct Devices {
    CardReader reader;
    CardPunch punch;
    Printer printer;
    std::array<TapeUnit, tape_unit_count> tapes{TapeUnit(1), TapeUnit(2), TapeUnit(3),
                                                TapeUnit(4), TapeUnit(5), TapeUnit(6)};
    std::array<DiskDrive, disk_drive_count> disks{DiskDrive(0), DiskDrive(1), DiskDrive(2), DiskDrive(3),
                                                  DiskDrive(4)};
    Ramac ramac;
    Console console;
    PaperTapeReader paper_tape;
    /// Those whose numbers a 1401 cannot name: 0, 7, 8 and 9 on a channel of a 1410.
    std::map<int, TapeUnit> more_tapes;

    /// Throws std::out_of_range if there is no such unit.
    TapeUnit& tape(int unit) {
        return unit >= 1 && unit <= tape_unit_count ? tapes[unit - 1] : more_tapes.at(unit);
    }
    const TapeUnit& tape(int unit) const { return const_cast<Devices&>(*this).tape(unit); }

    /// The time they have all taken, as if no two ever ran together.
    Microseconds time() const {
        Microseconds total =
            reader.time() + punch.time() + printer.time() + ramac.time() + console.time() + paper_tape.time();
        for (const TapeUnit& unit : tapes) total += unit.time();
        for (const auto& numbered : more_tapes) total += numbered.second.time();
        for (const DiskDrive& drive : disks) total += drive.time();
        return total;
    }

    /// Sends the cards that are still in the two feeds to their pockets.
    void run_out_cards() {
        reader.stackers().run_out();
        punch.run_out();
    }
};

}  // namespace ispra::simulator
