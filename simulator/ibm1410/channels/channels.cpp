#include "simulator/ibm1410/channels/channels.hpp"

#include "simulator/io/adapters.hpp"

namespace ispra::ibm1410 {

template <typename Work>
auto Channels::stopping_on_faults(int channel, Work work) {
    try {
        return work();
    } catch (const simulator::DeviceFault& fault) {
        Unit unit = fault.unit();
        unit.number %= tape_units_per_channel;  // a tape unit knows itself by its name
        unit.channel = channel;
        stop_for({simulator::cause_of(fault.kind()), fault.what(), unit});
    }
}

void Channels::perform(Processor& cpu, const Instruction& instruction, Route route) {
    if (instruction.has_b() && !route.overlapped) {  // such a transfer needs both channels to be quiet
        for (const ChannelState& channel : cpu.channels) wait_until(cpu, channel.overlap_end);
    }
    Exchange exchange(cpu, instruction, route);
    stopping_on_faults(route.channel, [&] { (*this)[route.channel].perform(exchange); });
    last_absence_ = exchange.absence();
    if (!last_absence_) return retries_.reset();
    if (retries_.is_stuck(cpu)) stop_for(*last_absence_);
}

bool Channels::test_indicator(Processor& cpu, Character d) {
    auto& [first, second] = channels_;
    switch (d) {
    case '9'_bcd: return first.devices.printer.carriage().has_sensed(9);
    case '!'_bcd: return second.devices.printer.carriage().has_sensed(9);
    case '@'_bcd: return first.devices.printer.carriage().has_sensed(12);
    case lozenge: return second.devices.printer.carriage().has_sensed(12);
    case 'R'_bcd: return first.synchronizer.is_carriage_busy(cpu);
    case 'L'_bcd: return second.synchronizer.is_carriage_busy(cpu);
    case 'K'_bcd: {
        const bool on_first = first.tapes.take_tape_indicator(cpu.counts.time);
        return second.tapes.take_tape_indicator(cpu.counts.time) || on_first;
    }
    case 'Q'_bcd:
        return stopping_on_faults(1, [&] { return channels_.front().console.look_for_request(cpu); });
    default: return false;
    }
}

void Channels::load_cards(Processor& cpu) { load(cpu, '1'_bcd, {Unit::Kind::reader}); }

void Channels::load_tape(Processor& cpu) { load(cpu, 'B'_bcd, {Unit::Kind::tape, 0}); }

/// It carries out the read that the operator of a 1410 would have typed.
void Channels::load(Processor& cpu, Character device, Unit unit) {
    const Instruction read{.op = Op::transfer_load, .d = '$'_bcd, .x = {'%'_bcd, device, '0'_bcd}};
    Channel& channel = channels_.front();
    rest();
    cpu.registers = {};
    cpu.registers.b = cpu.registers.i;
    cpu.indicators = {};
    cpu.channels = {};

    Exchange exchange(cpu, read, {});
    stopping_on_faults(1, [&] { channel.perform(exchange); });
    if (exchange.absence()) stop_for(*exchange.absence());
    const bool is_missing = (exchange.channel().status & status::condition) != 0;
    if (unit.kind == Unit::Kind::reader && is_missing)
        stop_for({Cause::hopper_empty, "the card reader has an empty hopper", unit});
    if (unit.kind == Unit::Kind::tape && (is_missing || cpu.registers.b == cpu.registers.i + 1))
        stop_for({Cause::not_ready, "the tape on unit 0 has no record to load", unit});
    if (unit.kind == Unit::Kind::tape && (exchange.channel().status & status::data_check) != 0) {
        stop_for(
            {Cause::not_ready,
             "the first record on tape unit 0 is damaged, or is not in the odd parity that loading needs",
             unit});
    }
    rest();
    channel.console.glance_for_request(cpu);
}

void Channels::rest() {
    for (Channel& channel : channels_) channel.rest();
    retries_.reset();
}

void Channels::stop_for(const Absence& absence) {
    retries_.reset();
    refusing_unit_ = absence.unit;
    stop_machine(absence.cause, absence.reason);
}

}  // namespace ispra::ibm1410
