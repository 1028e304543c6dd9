#include "simulator/ibm1410/operations/channel_control.hpp"

#include "common/characters/charset.hpp"
#include "simulator/ibm1410/operations/branches.hpp"

namespace ispra::ibm1410::operations {
namespace {

Route route_of(const Instruction& instruction) {
    if (!instruction.has_x())
        return {instruction.op == Op::control_carriage_2 || instruction.op == Op::select_stacker_2 ? 2 : 1};
    if (const auto route = read_route(instruction.x[0])) return *route;
    stop_machine(
        Cause::no_such_device,
        fmt::format("'{}' names no channel; the x-control field must start with % or @ for channel 1, or "
                    "with ) or * for channel 2",
                    to_text(instruction.x)));
}

bool is_priority_test_met(Processor& cpu, Character d) {
    const auto stands = [&](Time request) { return request <= cpu.counts.time; };
    const auto take = [&](Time& request) {
        return stands(request) && std::exchange(request, never) != never;
    };
    switch (d) {
    case 'E'_bcd:
    case 'X'_bcd: cpu.registers.priority_alert = d == 'E'_bcd; return true;
    case '1'_bcd: return stands(cpu.channel(1).overlap_request);
    case '2'_bcd: return stands(cpu.channel(2).overlap_request);
    case 'U'_bcd: return take(cpu.channel(1).unit_record_request);
    case 'F'_bcd: return take(cpu.channel(2).unit_record_request);
    case 'Q'_bcd: return stands(cpu.channel(1).inquiry_request);
    case '*'_bcd: return stands(cpu.channel(2).inquiry_request);
    case 'S'_bcd: return take(cpu.channel(1).seek_request);
    case 'T'_bcd: return take(cpu.channel(2).seek_request);
    default: return false;  // attention and outquiry come from devices that this machine lacks
    }
}

}  // namespace

void start_channel(Processor& cpu, const Instruction& instruction, Address area) {
    const Route route = route_of(instruction);
    ChannelState& channel = cpu.channel(route.channel);
    if (channel.interlock) {
        stop_machine(
            Cause::interlock,
            fmt::format("the status of the last operation on channel {0} has not been tested; a BA{0}, or "
                        "another test of the channel that branches, must come between the two",
                        route.channel));
    }
    const ChannelState channel_before = channel;
    const Time waited_before = cpu.counts.waited;
    channel.status = 0;
    channel.interlock = true;
    if (instruction.has_b()) cpu.registers.of_area(route) = area;
    cpu.counts.time += timing::input_output;
    try {
        cpu.io().perform(cpu, instruction, route);
    } catch (const simulator::Stopped&) {
        // The instruction may be tried again, once the device has what it lacked.
        channel = channel_before;
        cpu.counts.waited = waited_before;
        throw;
    }
}

void branch_on_status(Processor& cpu, int channel_number) {
    ChannelState& channel = cpu.channel(channel_number);
    if (cpu.counts.time < channel.overlap_end) cpu.wait(channel.overlap_end - cpu.counts.time);
    channel.overlap_request = never;
    const bool is_on = (channel.status & code(cpu.registers.d)) != 0;
    if (is_on || cpu.registers.d == group_mark) channel.interlock = false;
    cpu.counts.time += timing::test_indicator;
    branch_if(cpu, is_on);
}

void branch_on_priority(Processor& cpu) {
    cpu.counts.time += timing::test_indicator;
    branch_if(cpu, is_priority_test_met(cpu, cpu.registers.d));
}

bool is_priority_requested(const Processor& cpu) {
    return std::min(cpu.channel(1).first_request(), cpu.channel(2).first_request()) <= cpu.counts.time;
}

void take_interrupt(Processor& cpu) {
    cpu.registers.priority_alert = false;
    cpu.registers.b = std::exchange(cpu.registers.i, priority_routine) + length::a;
    cpu.counts.time += timing::interrupt;
}

}  // namespace ispra::ibm1410::operations
