#pragma once

#include <optional>
#include <string>

#include "simulator/devices/device.hpp"
#include "simulator/ibm1410/channels/area.hpp"
#include "simulator/ibm1410/channels/spell.hpp"

namespace ispra::ibm1410 {

using simulator::Direction;
using simulator::Unit;

/// Why a unit is not ready.
struct Absence {
    Cause cause;
    std::string reason;
    std::optional<Unit> unit = std::nullopt;  ///< if an operator could put it right
};

/// What messages call a tape unit or a disk drive: its digit, after a 2 if it is on channel 2.
constexpr int unit_name(Unit unit) { return unit.channel == 2 ? 20 + unit.number : unit.number; }

/// One input-output instruction, between the processor and the adapter for its device.
class Exchange {
public:
    Exchange(Processor& processor, const Instruction& instruction, Route route)
        : cpu(processor), instruction_(instruction), route_(route) {}

    Processor& cpu;

    const Instruction& instruction() const { return instruction_; }
    Route route() const { return route_; }
    ChannelState& channel() const { return cpu.channel(route_.channel); }

    /// The last character of the x-control field.
    Character option() const { return instruction_.x[2]; }

    /// Empty if the d-character is none of a transfer's.
    std::optional<Direction> direction() const;

    /// Stops the machine.
    [[noreturn]] void refuse_d_character() const;

    bool only_senses() const { return instruction_.only_senses(); }

    Address& address_register() const { return cpu.registers.of_area(route_); }

    /// The area at the address register, with the mode and the end that the instruction asks for.
    Area area() const;

    /// Leaves the address register beyond the area.
    void leave(const Area& area) const { address_register() = area.final_address(); }

    /// The same, and the wrong-length indicator says how the record fitted.
    void leave_and_judge(const Area& area) const;

    void indicate(std::uint8_t indicators, bool on = true) const;

    /// Sets not ready. `reason` is for the stop that comes if the program does nothing but try again.
    void not_ready(Unit unit, std::string reason, Cause cause = Cause::not_ready);

    /// The same for an instruction that names nothing, which no operator could put right.
    void no_such_device(std::string reason);

    /// Sets not ready, and returns true, unless the instruction is a transfer in this direction.
    bool refuses_all_but(Direction wanted, std::string_view device);

    /// Sets busy, and returns true, if the unit is found so. Otherwise it is free on return. An instruction
    /// that only senses never waits.
    bool finds_busy(Spell& spell) const;

    /// The transfer keeps the channel for so long. Unless it is overlapped, the processor waits.
    void hold_channel(Time length);

    /// When the channel is free again.
    Time end() const { return std::max(cpu.counts.time, channel().overlap_end); }

    /// The `unit_name` of the tape unit or disk drive with this number.
    int name_of_unit(int number) const { return unit_name({Unit::Kind::tape, number, route_.channel}); }

    /// For messages: the name of a device, with its channel if that is 2.
    std::string device_name(std::string_view name) const;

    const std::optional<Absence>& absence() const { return absence_; }

private:
    const Instruction& instruction_;
    Route route_;
    std::optional<Absence> absence_;
};

/// How long `work` takes a device.
template <typename Device, typename Work>
Time time_taken(const Device& device, Work work) {
    const auto before = device.time();
    work();
    return device.time() - before;
}

}  // namespace ispra::ibm1410
