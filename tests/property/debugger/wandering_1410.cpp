#include "common/ibm1410/object/loader.hpp"
#include "simulator/ibm1410/debugger/state.hpp"
#include "simulator/ibm1410/debugger/target.hpp"
#include "simulator/ibm1410/explaining/loading.hpp"
#include "tests/property/debugger/wanderer.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::debugger::Chance;

constexpr int loop_start = 500;
constexpr int slot_length = 26;  // of each few instructions, with the no-operation that pads them
constexpr int fields_start = 1180;
constexpr int field_length = 5;
constexpr int field_count = 12;
constexpr int line_area = 1250;
constexpr int card_area = 1302;  // it ends where the line does

/// A loop that computes and alters itself, while both channels transfer with overlap and interrupt it.
class InterruptedProgram {
public:
    static constexpr Address last_card_digits{card_area + 79};

    explicit InterruptedProgram(Chance& chance) : chance_(chance), slots_(6 + chance.below(20)) {}

    Address any_instruction() { return Address(loop_start + slot_length * chance_.below(slots_)); }
    Address any_field() {
        return Address(fields_start + field_length * (1 + chance_.below(field_count)) - 1);
    }

    Storage write() {
        put(25, {"00000"});
        put(loader_entry.value(), {"J00500 ", "N"});
        // It clears every request, reads any inquiry, and goes back to the instruction that it put off.
        put(priority_routine.value(), {"G00153B", "S0015600153", "R00126}", "X00133}", "Y00140U", "Y00157Q",
                                       "N", "Y00000E", "06", "M%T001236R", "R00147}", "J00147 ", "N"});
        for (int field = 0; field < field_count; ++field)
            put(fields_start + field_length * field, {fmt::format("{:05}", chance_.below(100'000))});
        put(fields_start + field_length * field_count, {"}"});
        put(line_area + 132, {"}"});
        for (int at = loop_start; at < loop_end(); at += slot_length) put(put(at, instructions(at)), {"N"});
        put(loop_end(), {"Y00500E", "N"});
        return storage_;
    }

private:
    using Texts = std::vector<std::string>;

    int loop_end() const { return loop_start + slot_length * slots_; }

    Texts instructions(int at) {
        const Address a = any_field();
        const Address b = any_field();
        const int onwards = std::min(at + slot_length * (1 + chance_.below(3)), loop_end());
        const int record = fields_start + field_length * chance_.below(4);
        switch (chance_.below(24)) {
        case 0: return transfer(at, 1, fmt::format("20{:05}W", line_area));
        case 1:
        case 2: return transfer(at, 1, fmt::format("10{:05}R", card_area));
        case 3:
        case 4:
            return transfer(at, 1 + chance_.below(2),
                            fmt::format("U1{:05}{}", record, "RW"[chance_.below(2)]));
        case 5: return {fmt::format("R{:05}}}", at + 7), chance_.below(2) == 0 ? "U%U1B" : "FJ"};
        case 6: return {fmt::format("D{:05}{:05}L", last_card_digits, b)};
        case 7: return {fmt::format("D{:05}{:05}T", a, line_area + 20)};
        case 8: return {fmt::format("G{:05}{}", b, "ABEF"[chance_.below(4)])};
        case 9: return {fmt::format("{}{:05}", ",)"[chance_.below(2)], b - 2)};
        case 10: return {fmt::format("C{:05}{:05}", a, b)};
        case 11:
        case 12: return {fmt::format("J{:05}{}", onwards, "/STUVZ2K9@"[chance_.below(10)])};
        case 13: return {fmt::format("J{:05}{}", onwards, "RQ"[chance_.below(2)])};
        case 14:
            return {fmt::format("B{:05}{:05}{}", chance_.below(6) == 0 ? loader_entry.value() : onwards, a,
                                chance_.below(10))};
        case 15:
            return {chance_.below(8) == 0 ? fmt::format(".{:05}", onwards) : fmt::format("R{:05}2", onwards)};
        case 16: return {fmt::format("D{:05}000291", a), fmt::format("A011Y4{:05}", b)};
        case 17: return {fmt::format("D{:05}{:05}1", a, at + 23), fmt::format("B{:05}{:05}0", onwards, b)};
        case 18: return {fmt::format("S{:05}{:05}", a, b), "S"};
        default: return {fmt::format("A{:05}{:05}", a, b)};
        }
    }

    /// It is left out while the channel is at work, so that the program does not wait away the interrupt.
    Texts transfer(int at, int channel, const std::string& rest) {
        const Route route{channel, chance_.below(4) != 0};
        return {fmt::format("J{:05}{}", at + slot_length, channel),
                fmt::format("{}{:05}}}", "RX"[channel - 1], at + 14),
                fmt::format("M{}{}", glyph(route_character(route)), rest)};
    }

    /// Returns the position after them.
    int put(int first, const Texts& texts) {
        for (const std::string& text : texts) {
            simulator::debugger::put_field(storage_.cells(), first, text);
            first += static_cast<int>(text.size());
        }
        return first;
    }

    Chance& chance_;
    int slots_;
    Storage storage_{storage_sizes.front()};
};

/// Presses the INQUIRY REQUEST key at every other time of asking.
class RestlessOperator final : public simulator::Operator {
public:
    bool has_request() override { return ++askings_ % 2 == 0; }
    simulator::Inquiry type_inquiry() override { return {.text = to_characters(std::to_string(askings_))}; }
    void show(std::span<const Character> /*line*/) override {}

private:
    int askings_ = 0;
};

struct TwoChannels : simulator::debugger::Supplies {
    TwoChannels(const Storage& program, simulator::Engine /*engine*/) {
        load(machine.devices());
        machine.devices(2).tape(1).mount(TapeImage(std::make_shared<MemoryMedium>()),
                                         simulator::Protection::writable);
        machine.devices().console.seat(std::make_unique<RestlessOperator>());
        machine.cpu.storage = program;
        machine.cpu.registers.i = Address(loop_start);
    }

    ProcessorState state() const { return state_of(machine.cpu); }
    static Address next(const ProcessorState& state) { return next_instruction(state.registers); }
    simulator::Microseconds device_time() const {
        return machine.devices(1).time() + machine.devices(2).time();
    }

    /// By the START key, as a plain run goes.
    std::optional<Stop> step() {
        Stop stop = machine.run(machine.cpu.counts.instructions + 1);
        if (stop.cause != Cause::instruction_limit) return stop;
        if (machine.cpu.was_interrupted()) ++interrupts;
        return std::nullopt;
    }

    void go_back_to(const ProcessorState& state) {
        restore(machine.cpu, state);
        machine.channels.rest();
    }

    void turn_switch() {
        printer_has_priority = !printer_has_priority;
        machine.set_priority_switch(1, printer_has_priority ? Unit::Kind::printer : Unit::Kind::reader);
    }

    Machine machine{storage_sizes.front()};
    bool printer_has_priority = false;
    int interrupts = 0;
};

}  // namespace

TEST_CASE("wherever the debugger goes on a 1410, through overlap and interrupts, a plain run agrees") {
    int programs = 0;
    int interrupts = 0;
    simulator::debugger::wander_through_programs<InterruptedProgram, TwoChannels>(
        20, [&](const TwoChannels& plain) {
            ++programs;
            interrupts += plain.interrupts;
        });
    MESSAGE(interrupts, " interrupts");
    CHECK(interrupts > 10 * programs);
}

}  // namespace ispra::ibm1410
