#include "simulator/ibm1410/machine/machine.hpp"

#include <algorithm>

#include "common/text/strings.hpp"

namespace ispra::ibm1410 {
namespace {

/// A turn ends at each multiple of this, so that what the operator does there does not depend on the host.
constexpr std::int64_t turn_instructions = 4096;

/// How long a run goes before it asks again whether to go on.
constexpr std::chrono::milliseconds moment{10};

template <typename Key>
std::optional<Stop> press(const Processor& cpu, Key key) {
    try {
        key();
    } catch (const simulator::Stopped& stopped) {
        Stop stop = stopped.stop();
        stop.instruction = cpu.registers.i;
        return stop;
    }
    return std::nullopt;
}

}  // namespace

std::optional<Stop> Machine::load_cards() {
    return press(cpu, [&] { channels.load_cards(cpu); });
}

std::optional<Stop> Machine::load_tape() {
    return press(cpu, [&] { channels.load_tape(cpu); });
}

Stop Machine::run(std::int64_t limit) {
    using Clock = std::chrono::steady_clock;
    for (Clock::time_point asked = Clock::now(); cpu.counts.instructions < limit;) {
        if (auto stop = take_turn(std::min(limit, end_of_turn(cpu.counts.instructions)))) return *stop;
        if (cpu.trap() != Trap::none) return {Cause::interrupted, "met a trap", {}, cpu.registers.i};
        if (auto stop = look_for_inquiry(cpu)) return *stop;
        if (!may_go_on_ || Clock::now() - asked < moment) continue;
        if (!may_go_on_()) return {Cause::interrupted, "interrupted", {}, cpu.registers.i};
        asked = Clock::now();
    }
    return {Cause::instruction_limit,
            "reached the limit of " + counted(limit, "instruction"),
            {},
            cpu.registers.i};
}

std::optional<Stop> Machine::step() {
    cpu.press_start();
    for (Observer* observer : observers_) observer->before_instruction(*this);
    auto stop = noticing_halt(cpu.step());
    for (Observer* observer : observers_) observer->after_instruction(*this, stop);
    return stop;
}

std::int64_t Machine::end_of_turn(std::int64_t instructions) {
    return (instructions / turn_instructions + 1) * turn_instructions;
}

std::optional<Stop> Machine::look_for_inquiry(Processor& cpu) {
    if (!cpu.registers.priority_alert || cpu.counts.instructions % turn_instructions != 0)
        return std::nullopt;
    return press(cpu, [&] { cpu.io().test_indicator(cpu, 'Q'_bcd); });
}

std::optional<Stop> Machine::take_turn(std::int64_t end) {
    if (observers_.empty()) return noticing_halt(cpu.run(end));
    while (cpu.counts.instructions < end) {
        if (auto stop = step()) return stop;
    }
    return std::nullopt;
}

std::optional<Stop> Machine::noticing_halt(std::optional<Stop> stop) {
    if (stop && stop->cause == Cause::halt) channels.rest();
    return stop;
}

}  // namespace ispra::ibm1410
