#include "simulator/ibm1410/debugger/state.hpp"

namespace ispra::ibm1410 {
namespace {

// The debugger records by how much a device alters each number, and a small difference takes less room. So
// the clock is kept as two parts, of which a device alters one, and a request is counted from the end of the
// overlap that usually raises it.

constexpr std::array priority_requests = {&ChannelState::overlap_request, &ChannelState::unit_record_request,
                                          &ChannelState::seek_request, &ChannelState::inquiry_request};

/// The lowest bit says whether there is a request at all.
std::int64_t packed_request(Time request, Time origin) {
    return request == never ? 0 : 2 * (request - origin).count() + 1;
}
Time unpacked_request(std::int64_t number, Time origin) {
    return number == 0 ? never : origin + Time((number - 1) / 2);
}

constexpr std::int64_t interlock_bit = 0100;
constexpr std::int64_t alert_bit = 1, zero_balance_bit = 2, divide_overflow_bit = 4;

}  // namespace

ProcessorState state_of(const Processor& cpu) {
    return {cpu.registers, cpu.indicators, cpu.channels, cpu.counts};
}

void restore(Processor& cpu, const ProcessorState& state) {
    cpu.registers = state.registers;
    cpu.indicators = state.indicators;
    cpu.channels = state.channels;
    cpu.counts = state.counts;
}

void pack(const ProcessorState& state, simulator::debugger::State& packed) {
    const auto& [registers, indicators, channels, counts] = state;
    const Time own_time = counts.time - counts.waited;
    packed.set_all_registers(
        {{registers.i, registers.a, registers.b, Cell(registers.d), registers.branch_on_start},
         registers.e,
         registers.f});
    packed.indicators = {indicators.comparison, indicators.overflow};
    packed.counts = {counts.instructions, own_time / simulator::Cycles(1) * simulator::Cycles(1)};

    auto next = packed.own.begin();
    *next++ = counts.waited.count();
    for (const ChannelState& channel : channels) {
        *next++ = channel.status | (channel.interlock ? interlock_bit : 0);
        *next++ = channel.overlap_end.count();
        for (const auto request : priority_requests)
            *next++ = packed_request(channel.*request, channel.overlap_end);
    }
    *next++ = own_time.count();
    *next = (registers.priority_alert ? alert_bit : 0) | (indicators.zero_balance ? zero_balance_bit : 0) |
            (indicators.divide_overflow ? divide_overflow_bit : 0);
}

ProcessorState unpack(const simulator::debugger::State& packed) {
    ProcessorState state;
    auto next = packed.own.begin();
    const Time waited(*next++);
    for (ChannelState& channel : state.channels) {
        channel.status = static_cast<std::uint8_t>(*next % interlock_bit);
        channel.interlock = (*next++ & interlock_bit) != 0;
        channel.overlap_end = Time(*next++);
        for (const auto request : priority_requests)
            channel.*request = unpacked_request(*next++, channel.overlap_end);
    }
    state.counts = {packed.counts.instructions, Time(*next++) + waited, waited};
    state.registers = {.i = packed.registers.i,
                       .a = packed.registers.a,
                       .b = packed.registers.b,
                       .e = packed.e,
                       .f = packed.f,
                       .d = packed.registers.a_register.character(),
                       .branch_on_start = packed.registers.branch_on_start,
                       .priority_alert = (*next & alert_bit) != 0};
    state.indicators = {.comparison = packed.indicators.comparison,
                        .zero_balance = (*next & zero_balance_bit) != 0,
                        .overflow = packed.indicators.overflow,
                        .divide_overflow = (*next & divide_overflow_bit) != 0};
    return state;
}

}  // namespace ispra::ibm1410
