// The plain run is on the cycle engine, and the debugger's on the fast one.

#include "simulator/debugger/ibm1401/entries.hpp"
#include "simulator/debugger/ibm1401/target.hpp"
#include "tests/property/debugger/wanderer.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int storage_size = 1400;
constexpr int program_start = 400;
constexpr int slot_length = 8;  // of each instruction, with the no-operations that pad it
constexpr int fields_start = 800;
constexpr int field_length = 5;
constexpr int field_count = 12;

/// A loop that computes, reads, prints, uses a tape, and alters its own op codes, addresses and word marks.
class LoopingProgram {
public:
    static constexpr Address last_card_digits{80};  // those further left change on fewer cards

    explicit LoopingProgram(Chance& chance) : chance_(chance), slots_(6 + chance.below(20)) {}

    Address any_instruction() { return Address(program_start + slot_length * chance_.below(slots_)); }
    Address any_field() {
        return Address(fields_start + field_length * (1 + chance_.below(field_count)) - 1);
    }

    Storage write() {
        put(1, "B400");  // a visit to the read area counts as one to the loader
        put(5, " ");
        put(87, "000");
        put(900, "N");
        put(901, "A");
        storage_[Address(fields_start + field_length * field_count)] = group_mark_word_mark;
        for (int field = 0; field < field_count; ++field)
            put(fields_start + field_length * field, fmt::format("{:05}", chance_.below(100'000)));
        for (int slot = 0; slot < slots_; ++slot) {
            const int at = program_start + slot_length * slot;
            const std::string text = instruction(at);
            put(at, text);
            if (text.size() < slot_length)
                put(at + static_cast<int>(text.size()), std::string(slot_length - text.size(), 'N'));
            if (text.front() == 'A') additions_.push_back(at);
        }
        put(program_start + slot_length * slots_, "B400");
        put(program_start + slot_length * slots_ + 4, "N");
        return storage_;
    }

private:
    std::string instruction(int at) {
        const int a = any_field().value();
        const int b = any_field().value();
        const int onwards =
            std::min(at + slot_length * (1 + chance_.below(3)), program_start + slot_length * slots_);
        const int addition = additions_.empty() ? 950 : additions_[chance_.below(std::ssize(additions_))];
        switch (chance_.below(24)) {
        case 0: return "2";
        case 1: return fmt::format("M080{}", b);
        case 2: return fmt::format("M{}220", a);
        case 3: return fmt::format("M90{}{}", chance_.below(2), addition);
        case 4: return fmt::format("H{}{}", addition + 6, b);
        case 5: return fmt::format("{}{}", ",)"[chance_.below(2)], b - 2);
        case 6: return fmt::format("C{}{}", a, b);
        case 7:
        case 8: return fmt::format("B{}{}", onwards, "/STUZAB@K"[chance_.below(9)]);
        case 9:
        case 10: return fmt::format("B{}{}{}", onwards, a, chance_.below(10));
        case 11:
            return fmt::format("M%U1{}{}", fields_start + field_length * chance_.below(4),
                               "RRW"[chance_.below(3)]);
        case 12: return chance_.below(6) == 0 ? fmt::format("B001{}{}", a, chance_.below(10)) : "F1";
        case 13: return chance_.below(8) == 0 ? fmt::format(".{}", onwards) : "U%U1B";
        case 14: return fmt::format("D{}089", a);
        case 15: return fmt::format("A8/0{}", b);
        case 16: return fmt::format("S{}{}", a, b);
        case 17:
        case 18: return "1";
        default: return fmt::format("A{}{}", a, b);
        }
    }

    void put(int first, std::string_view text) { put_field(storage_.cells(), first, text); }

    Chance& chance_;
    int slots_;
    Storage storage_{storage_size};
    std::vector<int> additions_;
};

struct Installation : Supplies {
    Installation(const Storage& program, Engine engine) : machine({.storage_size = storage_size}, engine) {
        load(machine.devices);
        machine.cpu.storage = program;
        machine.cpu.registers.i = Address(program_start);
    }

    State state() const { return {machine.cpu.registers, machine.cpu.indicators, {}, machine.cpu.counts}; }
    static Address next(const State& state) { return state.next(); }
    Microseconds device_time() const { return machine.devices.time(); }

    std::optional<Stop> step() { return machine.step(); }
    void go_back_to(const State& state) { restore(machine.cpu, state); }
    void turn_switch() { machine.cpu.switches.set_sense('B'_bcd, !machine.cpu.switches.sense('B'_bcd)); }

    Machine machine;
};

}  // namespace

TEST_CASE("wherever the debugger goes on a 1401, and wherever it stops, a plain run agrees") {
    wander_through_programs<LoopingProgram, Installation>(30, [](const Installation&) {});
}

}  // namespace ispra::simulator::debugger
