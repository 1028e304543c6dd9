#pragma once

// Users name a unit on the 1410's second channel by two digits: 21 is unit 1 there.

#include <fmt/format.h>

#include "common/machine/machine_type.hpp"
#include "simulator/devices/devices.hpp"

namespace ispra::simulator {

constexpr int channel_count(MachineType machine) { return machine == MachineType::ibm1401 ? 1 : 2; }

/// The tape units that a channel has, and the one that a program is loaded from.
struct TapeUnits {
    int first;
    int last;
    int loading;
};

constexpr TapeUnits tape_units(MachineType machine) {
    return machine == MachineType::ibm1401 ? TapeUnits{1, tape_unit_count, 1} : TapeUnits{0, 9, 0};
}

constexpr int typed_number(Unit unit) {
    return unit.channel == 1 ? unit.number : 10 * unit.channel + unit.number;
}

constexpr Unit unit_typed_as(Unit::Kind kind, int number) {
    return {kind, number % 10, number < 10 ? 1 : number / 10};
}

/// "tape 21", "disk 0", "the 1405".
inline std::string medium_name(Unit unit) {
    if (unit.kind == Unit::Kind::ramac) return unit.channel == 1 ? "the 1405" : "the 1405 on channel 2";
    return fmt::format("{} {}", unit.kind == Unit::Kind::tape ? "tape" : "disk", typed_number(unit));
}

}  // namespace ispra::simulator
