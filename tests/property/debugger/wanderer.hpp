#pragma once

// The debugger goes back and forth at random, and must agree with a plain run.
// ISPRA_PROGRAMS sets how many random programs to try, and ISPRA_SEED which to start with.

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <random>
#include <sstream>

#include <doctest/doctest.h>

#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {

/// The programs keep below this address.
inline constexpr int compared_positions = 1400;

class Chance {
public:
    explicit Chance(std::uint64_t seed) : engine_(seed) {}
    int below(std::int64_t end) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(end)); }

private:
    std::mt19937_64 engine_;
};

/// Stores text with a word mark on its first character.
inline void put_field(std::span<Cell> storage, int first, std::string_view text) {
    for (int at = first; const Character character : to_characters(text)) {
        storage[at] = Cell(character, at == first);
        ++at;
    }
}

/// Cards, paper and a tape on unit 1.
struct Supplies {
    void load(Devices& devices) {
        auto cards = std::make_unique<CardStack>();
        for (int card = 1; card <= 2000; ++card)
            cards->add({fmt::format("B400{:>76}", card * 7919), Charset::pierce_a, {"data", card}});
        devices.reader.load(std::move(cards));
        devices.printer.load_paper(&paper);
        devices.tape(1).mount(TapeImage(tape), Protection::writable);
    }

    std::ostringstream paper;
    std::shared_ptr<MemoryMedium> tape = std::make_shared<MemoryMedium>();
};

/// An Installation is a machine with its devices, which holds a Program and stands at its start.
template <typename Program, typename Installation>
class Wanderer {
public:
    explicit Wanderer(std::uint64_t seed) : chance_(seed) {
        control_.journal.emplace(
            debugger_target(debugged_.machine), [](const Stop& stop) { return stop.detail; },
            JournalLimits{.bytes = chance_.below(2) == 0 ? 300'000U : 100'000'000U,
                          .chapter_entries = 20U + static_cast<std::size_t>(chance_.below(700))});
        moments_.emplace_back(plain_, Microseconds());
        move_breakpoints();
    }

    /// The steps of the run, as far as it has come.
    std::int64_t steps() const { return std::ssize(moments_); }
    const Installation& plain() const { return plain_; }

    void wander() {
        for (int leg = 0; leg < 60; ++leg) {
            CAPTURE(leg);
            take_leg();
            catch_up();
            REQUIRE(
                Moment(debugged_, journal().now().device_time).is_like(moments_.at(journal().position())));
        }
        CHECK(debugged_.paper.str() == plain_.paper.str());
        CHECK(debugged_.tape->bytes() == plain_.tape->bytes());
    }

private:
    struct Moment {
        std::array<Cell, compared_positions> cells;
        decltype(std::declval<Installation>().state()) state;
        Microseconds device_time;
        bool follows_stop = false;
        bool follows_alteration = false;

        Moment(const Installation& installation, Microseconds time)
            : state(installation.state()), device_time(time) {
            std::memcpy(cells.data(), installation.machine.cpu.storage.cells().data(), compared_positions);
        }

        bool is_like(const Moment& other) const {
            return std::memcmp(cells.data(), other.cells.data(), compared_positions) == 0 &&
                   state == other.state && device_time == other.device_time;
        }
    };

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
        while (std::ssize(moments_) <= journal().position() + journal().ahead()) {
            const Microseconds before = plain_.device_time();
            const bool stopped = plain_.step().has_value();
            moments_.emplace_back(plain_, moments_.back().device_time + (plain_.device_time() - before));
            moments_.back().follows_stop = stopped;
        }
    }

    /// An instruction that has to wait is no step, but the devices have been asked.
    void follow(const Move& move) {
        catch_up();
        if (is_waiting(move) && journal().ahead() == 0) REQUIRE(plain_.step() == move.stop->stop);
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
            watched_ = chance_.below(2) == 0 ? Program::last_card_digits - chance_.below(8)
                                             : program_.any_field() - 4;
            control_.watch(fmt::format("{0}-{0}", *watched_));
        }
    }

    bool is_at_breakpoint(std::int64_t position) const {
        const Moment& moment = moments_.at(position);
        return Installation::next(moment.state) == breakpoint_ &&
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
                                                      : Address(chance_.below(compared_positions));
        std::int64_t step = journal().position() - 1;
        while (step >= earliest() && !changes(step, address)) --step;
        is_searching_ = true;
        const auto write = control_.last_change({address, address});
        is_searching_ = false;
        REQUIRE((write ? write->step : earliest() - 1) == step);
    }

    /// The plain machine's devices stay where they are too.
    void forget_ahead() {
        if (journal().ahead() == 0) return;
        control_.forget_ahead();
        moments_.erase(moments_.begin() + journal().position() + 1, moments_.end());
        std::ranges::copy(debugged_.machine.cpu.storage.cells(), plain_.machine.cpu.storage.cells().begin());
        plain_.go_back_to(moments_.back().state);
    }

    /// Mends whatever the program has done to itself, and goes on from somewhere else.
    void alter() {
        forget_ahead();
        const auto change = [&, next = program_.any_instruction()](auto& cpu) {
            std::ranges::copy(storage_.cells(), cpu.storage.cells().begin());
            cpu.registers = {.i = next};
        };
        control_.alter([&] { change(debugged_.machine.cpu); });
        change(plain_.machine.cpu);
        moments_.emplace_back(plain_, moments_.back().device_time).follows_alteration = true;
    }

    void turn_switch() {
        forget_ahead();
        debugged_.turn_switch();
        plain_.turn_switch();
    }

    Chance chance_;
    Program program_{chance_};
    decltype(program_.write()) storage_ = program_.write();
    Installation plain_{storage_, Engine::cycle};
    Installation debugged_{storage_, Engine::fast};
    SourceMap no_source_;
    bool is_searching_ = false;  // a move ends at its first look at the keyboard, but a search must finish
    RunControl control_{debugger_target(debugged_.machine), no_source_, {.is_interrupted = [this] {
                            return !is_searching_;
                        }}};
    std::vector<Moment> moments_;  // of the plain run
    std::optional<Address> breakpoint_;
    Address tested_;
    std::optional<Address> watched_;
};

inline std::uint64_t setting(const char* name, std::uint64_t otherwise) {
    const char* text = std::getenv(name);
    return text == nullptr ? otherwise : std::stoull(text);
}

/// `inspect` sees each plain machine at the end of its run.
template <typename Program, typename Installation, typename Inspect>
void wander_through_programs(std::uint64_t usual_programs, Inspect inspect) {
    const std::uint64_t first = setting("ISPRA_SEED", 1401);
    const std::uint64_t programs = setting("ISPRA_PROGRAMS", usual_programs);
    std::uint64_t steps = 0;
    for (std::uint64_t seed = first; seed < first + programs; ++seed) {
        CAPTURE(seed);
        Wanderer<Program, Installation> wanderer(seed);
        wanderer.wander();
        steps += wanderer.steps();
        inspect(wanderer.plain());
    }
    MESSAGE(steps, " steps compared");
    CHECK(steps > 1000 * programs);  // programs that stopped at once would prove little
}

}  // namespace ispra::simulator::debugger
