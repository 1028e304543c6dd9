#include "simulator/io/adapters.hpp"

#include <utility>

#include "simulator/io/console_adapter.hpp"
#include "simulator/io/paper_tape_adapter.hpp"
#include "simulator/io/refusals.hpp"
#include "simulator/io/unit_record.hpp"

namespace ispra::simulator {

Cause cause_of(DeviceFault::Kind kind) {
    switch (kind) {
    case DeviceFault::Kind::hopper_empty: return Cause::hopper_empty;
    case DeviceFault::Kind::write_protected: return Cause::write_protected;
    case DeviceFault::Kind::unpunched_channel: return Cause::unpunched_channel;
    case DeviceFault::Kind::not_ready: break;
    }
    return Cause::not_ready;
}

template <typename Work>
auto Adapters::stopping_on_faults(Work work) {
    try {
        return work();
    } catch (const DeviceFault& fault) {
        refusing_unit_ = fault.unit();
        stop_machine(cause_of(fault.kind()), fault.what());
    }
}

void Adapters::perform(Processor& cpu) {
    stopping_on_faults([&] {
        switch (cpu.instruction().op) {
        case Op::move:
        case Op::load:
        case Op::control_unit: return address_device(cpu);
        case Op::control_carriage: return control_carriage(cpu, devices_.printer);
        case Op::select_stacker: return select_stacker(cpu, devices_);
        case Op::start_read_feed:
        case Op::start_punch_feed: return start_feed(cpu);
        default: return use_cards_and_printer(cpu);
        }
    });
}

/// The counts stand still while an instruction waits, so with its address they tell when it is being tried
/// again.
void Adapters::use_cards_and_printer(Processor& cpu) {
    const std::pair moment(cpu.counts, cpu.instruction().address);
    try {
        read_print_punch(cpu, devices_, std::exchange(hopper_emptied_at_, std::nullopt) == moment);
    } catch (const DeviceFault& fault) {
        if (fault.kind() == DeviceFault::Kind::hopper_empty) hopper_emptied_at_ = moment;
        throw;
    }
}

/// An overlapped transfer is over before the next instruction, which no correct program can tell.
void Adapters::address_device(Processor& cpu) {
    const auto [prefix, kind, unit] = cpu.instruction().a_field;
    if (!names_device(prefix)) refuse_device(cpu);
    if (prefix == '@'_bcd) cpu.require(Feature::overlap);
    switch (kind) {
    case 'U'_bcd: return tape_.perform(cpu, Parity::even);
    case 'B'_bcd: return tape_.perform(cpu, Parity::odd);
    case 'F'_bcd: return disk_.perform(cpu);
    case 'T'_bcd: return use_console(cpu, devices_.console);
    case 'P'_bcd: return read_paper_tape(cpu, devices_.paper_tape);
    case 'C'_bcd:
        cpu.require(Feature::compressed_tape);
        stop_machine(Cause::unsupported,
                     "reading compressed tape is not simulated: no source settles its rules");
    default: refuse_device(cpu);
    }
}

/// No device is ever found busy, and neither the printer nor the paper tape reader makes errors.
bool Adapters::test_indicator(Character d) {
    switch (d) {
    case 'A'_bcd: return devices_.reader.last_card();
    case '?'_bcd: return devices_.reader.take_error();
    case '!'_bcd: return devices_.punch.take_error();
    case '9'_bcd: return devices_.printer.carriage().has_sensed(9);
    case '@'_bcd: return devices_.printer.carriage().has_sensed(12);
    case 'K'_bcd: return tape_.take_end_of_file();
    case 'L'_bcd: return tape_.error();
    case 'Q'_bcd: return stopping_on_faults([&] { return devices_.console.has_request(); });
    case '*'_bcd: return devices_.console.take_cancellation();
    case '2'_bcd: return devices_.paper_tape.is_ready();
    default: return disk_.test_indicator(d);
    }
}

/// Only the test for an inquiry request asks a person.
bool Adapters::may_wait_for(Character d) const { return d == 'Q'_bcd; }

void Adapters::load_cards(Processor& cpu) {
    stopping_on_faults([&] {
        std::array<Cell, card_columns> cleared{};
        cleared[0] = Cell(blank, true);
        cpu.deposit(read_area, cleared);
        read_card(cpu, devices_.reader, CardMode::bcd);
    });
    cpu.registers = {.i = read_area, .b = cpu.registers.b};
}

void Adapters::load_tape(Processor& cpu) {
    stopping_on_faults([&] { tape_.load(cpu); });
    cpu.registers = {.i = read_area, .b = cpu.registers.b};
}

}  // namespace ispra::simulator
