// The debugger goes back and forth at random, and must agree with a plain run on the cycle engine.
// ISPRA_PROGRAMS sets how many random programs to try, and ISPRA_SEED which to start with.

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <random>
#include <sstream>

#include <doctest/doctest.h>

#include "simulator/debugger/control/run_control.hpp"
#include "simulator/debugger/ibm1401/entries.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int storage_size = 1400;
constexpr int program_start = 400;
constexpr int slot_length = 8;  // of each instruction, with the no-operations that pad it
constexpr int fields_start = 800;
constexpr int field_length = 5;
constexpr int field_count = 12;
constexpr Address last_card_digits{80};  // those further left change on fewer cards

class Chance {
public:
    explicit Chance(std::uint64_t seed) : engine_(seed) {}
    int below(std::int64_t end) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(end)); }

private:
    std::mt19937_64 engine_;
};

/// A loop that computes, reads, prints, uses a tape, and alters its own op codes, addresses and word marks.
class LoopingProgram {
public:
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

    void put(int first, std::string_view text) {
        for (Address at(first); const Character character : to_characters(text)) {
            storage_[at] = Cell(character, at == Address(first));
            ++at;
        }
    }

    Chance& chance_;
    int slots_;
    Storage storage_{storage_size};
    std::vector<int> additions_;
};

struct Installation {
    Installation(const Storage& program, Engine engine) : machine({.storage_size = storage_size}, engine) {
        auto cards = std::make_unique<CardStack>();
        for (int card = 1; card <= 2000; ++card)
            cards->add({fmt::format("B400{:>76}", card * 7919), Charset::pierce_a, {"data", card}});
        machine.devices.reader.load(std::move(cards));
        machine.devices.printer.load_paper(&paper);
        machine.devices.tape(1).mount(TapeImage(tape), Protection::writable);
        machine.cpu.storage = program;
        machine.cpu.registers.i = Address(program_start);
    }

    std::ostringstream paper;
    std::shared_ptr<MemoryMedium> tape = std::make_shared<MemoryMedium>();
    Machine machine;
};

struct Moment {
    std::array<Cell, storage_size> cells;
    Registers registers;
    Indicators indicators;
    Counts counts;
    Microseconds device_time;
    bool follows_stop = false;
    bool follows_alteration = false;

    Moment(const Processor& cpu, Microseconds time)
        : registers(cpu.registers), indicators(cpu.indicators), counts(cpu.counts), device_time(time) {
        std::memcpy(cells.data(), cpu.storage.cells().data(), storage_size);
    }

    bool is_like(const Moment& other) const {
        return std::memcmp(cells.data(), other.cells.data(), storage_size) == 0 &&
               registers == other.registers && indicators == other.indicators && counts == other.counts &&
               device_time == other.device_time;
    }
};

class Wanderer {
public:
    explicit Wanderer(std::uint64_t seed) : chance_(seed) {
        control_.journal.emplace(
            debugged_.machine, [](const Stop& stop) { return stop.detail; },
            JournalLimits{.bytes = chance_.below(2) == 0 ? 300'000U : 100'000'000U,
                          .chapter_entries = 20U + static_cast<std::size_t>(chance_.below(700))});
        moments_.emplace_back(plain_.machine.cpu, Microseconds());
        move_breakpoints();
    }

    /// Returns how many steps the run came to.
    std::int64_t wander() {
        for (int leg = 0; leg < 60; ++leg) {
            CAPTURE(leg);
            take_leg();
            catch_up();
            REQUIRE(Moment(debugged_.machine.cpu, journal().now().device_time)
                        .is_like(moments_.at(journal().position())));
        }
        CHECK(debugged_.paper.str() == plain_.paper.str());
        CHECK(debugged_.tape->bytes() == plain_.tape->bytes());
        return std::ssize(moments_);
    }

private:
    Journal& journal() { return *control_.journal; }
    std::int64_t earliest() { return journal().position() - journal().behind(); }

    void take_leg() {
        switch (chance_.below(16)) {
        case 0: return follow(control_.step());
        case 1: return void(control_.step_back());
        case 2: return void(control_.seek(chance_.below(std::ssize(moments_))));
        case 3: return void(control_.leave());
        case 4:
        case 5: return run_back();
        case 6: return find_last_change();
        case 7:
        case 8: return move_breakpoints();
        case 9: return chance_.below(2) == 0 ? alter() : turn_switch();
        default: return run_on();
        }
    }

    /// Takes the plain run as far as the debugger has ever been.
    void catch_up() {
        Machine& machine = plain_.machine;
        while (std::ssize(moments_) <= journal().position() + journal().ahead()) {
            const Microseconds before = machine.devices.time();
            const bool stopped = machine.step().has_value();
            moments_.emplace_back(machine.cpu,
                                  moments_.back().device_time + (machine.devices.time() - before));
            moments_.back().follows_stop = stopped;
        }
    }

    /// An instruction that has to wait is no step, but the devices have been asked.
    void follow(const Move& move) {
        catch_up();
        if (is_waiting(move) && journal().ahead() == 0) REQUIRE(plain_.machine.step() == move.stop->stop);
    }

    static bool is_waiting(const Move& move) {
        return move.stop && outcome(move.stop->stop.cause) == Outcome::waiting;
    }

    void move_breakpoints() {
        control_.breakpoints = {};
        breakpoint_.reset();
        watched_.reset();
        if (chance_.below(2) == 0) {
            breakpoint_ = program_.any_instruction();
            tested_ = program_.any_field();
            control_.break_at(fmt::format("{}", *breakpoint_), fmt::format("{0}-{0} == \"7\"", tested_));
        }
        if (chance_.below(2) == 0) {
            watched_ = chance_.below(2) == 0 ? last_card_digits - chance_.below(8) : program_.any_field() - 4;
            control_.watch(fmt::format("{0}-{0}", *watched_));
        }
    }

    bool is_at_breakpoint(std::int64_t position) const {
        const Moment& moment = moments_.at(position);
        return next_instruction(moment.registers) == breakpoint_ &&
               moment.cells.at(tested_.value()).character() == '7'_bcd;
    }

    bool changes(std::int64_t step, std::optional<Address> address) const {
        return address && moments_.at(step).cells.at(address->value()) !=
                              moments_.at(step + 1).cells.at(address->value());
    }

    void run_on() {
        std::int64_t at = journal().position();
        const Move move = control_.run();
        follow(move);
        const auto ends_run = [&](std::int64_t step) {
            const Moment& after = moments_.at(step + 1);
            return after.follows_stop || changes(step, watched_) ||
                   (!after.follows_alteration && is_at_breakpoint(step + 1));
        };
        while (at < move.step && !ends_run(at)) ++at;
        REQUIRE(at == (move.reason == Reason::interrupted || is_waiting(move) ? move.step : move.step - 1));
        if (move.stop && move.stop->stop.cause != Cause::halt) alter();
    }

    void run_back() {
        std::int64_t at = journal().position();
        const Move move = control_.run_back();
        const auto ends_run = [&](std::int64_t step) {
            return changes(step, watched_) ||
                   (!moments_.at(step + 1).follows_alteration && is_at_breakpoint(step));
        };
        while (at > move.step && !ends_run(at - 1)) --at;
        const bool is_hit = move.reason == Reason::breakpoint || move.reason == Reason::watchpoint;
        REQUIRE(at == (is_hit ? move.step + 1 : move.step));
    }

    void find_last_change() {
        const Address address = chance_.below(2) == 0 ? program_.any_field() - chance_.below(5)
                                                      : Address(chance_.below(storage_size));
        std::int64_t step = journal().position() - 1;
        while (step >= earliest() && !changes(step, address)) --step;
        is_searching_ = true;
        const auto write = control_.last_change({address, address});
        is_searching_ = false;
        REQUIRE((write ? write->step : earliest() - 1) == step);
    }

    /// The plain machine's devices stay where they are too.
    void forget_ahead() {
        control_.forget_ahead();
        moments_.erase(moments_.begin() + journal().position() + 1, moments_.end());
        const Moment& moment = moments_.back();
        std::ranges::copy(moment.cells, plain_.machine.cpu.storage.cells().begin());
        restore(plain_.machine.cpu, {moment.registers, moment.indicators, {}, moment.counts});
    }

    /// Mends whatever the program has done to itself, and goes on from somewhere else.
    void alter() {
        forget_ahead();
        const auto change = [&, next = program_.any_instruction()](Processor& cpu) {
            cpu.storage = storage_;
            cpu.registers = {.i = next};
        };
        control_.alter([&] { change(debugged_.machine.cpu); });
        change(plain_.machine.cpu);
        moments_.emplace_back(plain_.machine.cpu, moments_.back().device_time).follows_alteration = true;
    }

    void turn_switch() {
        forget_ahead();
        debugged_.machine.cpu.switches.set_sense('B'_bcd, !debugged_.machine.cpu.switches.sense('B'_bcd));
        plain_.machine.cpu.switches = debugged_.machine.cpu.switches;
    }

    Chance chance_;
    LoopingProgram program_{chance_};
    Storage storage_ = program_.write();
    Installation plain_{storage_, Engine::cycle};
    Installation debugged_{storage_, Engine::fast};
    SourceMap no_source_;
    bool is_searching_ = false;  // a move ends at its first look at the keyboard, but a search must finish
    RunControl control_{debugged_.machine, no_source_, {.is_interrupted = [this] { return !is_searching_; }}};
    std::vector<Moment> moments_;  // of the plain run
    std::optional<Address> breakpoint_;
    Address tested_;
    std::optional<Address> watched_;
};

std::uint64_t setting(const char* name, std::uint64_t otherwise) {
    const char* text = std::getenv(name);
    return text == nullptr ? otherwise : std::stoull(text);
}

}  // namespace

TEST_CASE("wherever the debugger goes, and wherever it stops, a plain run agrees") {
    const std::uint64_t first = setting("ISPRA_SEED", 1401);
    const std::uint64_t programs = setting("ISPRA_PROGRAMS", 30);
    std::uint64_t steps = 0;
    for (std::uint64_t seed = first; seed < first + programs; ++seed) {
        CAPTURE(seed);
        steps += Wanderer(seed).wander();
    }
    MESSAGE(steps, " steps compared");
    CHECK(steps > 1000 * programs);  // programs that stopped at once would prove little
}

}  // namespace ispra::simulator::debugger
