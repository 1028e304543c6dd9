#include "simulator/machine/machine.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "common/text/strings.hpp"
#include "simulator/fast/fast_engine.hpp"

namespace ispra::simulator {
namespace {

/// How much is done before asking again whether to go on.
constexpr std::int64_t turn_instructions = 250'000;
constexpr Cycles turn_cycles{4'000'000};
constexpr std::int64_t slow_turn_instructions = 1024;
constexpr Cycles slow_turn_cycles{50'000};

/// Keeps the fast engine's turns to a moment, however slow the host or the program's instructions.
class TurnLength {
public:
    std::int64_t instructions() const { return instructions_; }

    /// Called at the end of each turn.
    void adjust() {
        const Clock::time_point now = Clock::now();
        const Clock::duration taken = now - std::exchange(start_, now);
        if (taken < moment / 2) instructions_ = std::min(instructions_ * 2, turn_instructions);
        if (taken > moment * 2) instructions_ = std::max(instructions_ / 2, slow_turn_instructions);
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds moment{20};

    std::int64_t instructions_ = turn_instructions / 16;
    Clock::time_point start_ = Clock::now();
};

template <typename Key>
std::optional<Stop> press(Key key) {
    try {
        key();
    } catch (const Stopped& stopped) {
        Stop stop = stopped.stop();
        stop.instruction = read_area;
        return stop;
    }
    return std::nullopt;
}

}  // namespace

Machine::Machine(Model model, Engine engine) : cpu(std::move(model), adapters) {
    if (engine == Engine::fast) fast_ = std::make_unique<FastEngine>(cpu);
}

Machine::~Machine() = default;

std::optional<Stop> Machine::load_cards() {
    return press([&] { adapters.load_cards(cpu); });
}

std::optional<Stop> Machine::load_tape() {
    return press([&] { adapters.load_tape(cpu); });
}

Stop Machine::run(std::int64_t limit) {
    const bool is_fast = fast_ && observers_.empty() && fast_->is_usable();
    for (TurnLength length; cpu.counts.instructions < limit; length.adjust()) {
        const std::int64_t turn = std::min(limit - cpu.counts.instructions, length.instructions());
        if (auto stop = is_fast ? fast_->run(turn, turn_cycles) : run_by_cycles(limit)) return *stop;
        if (may_go_on_ && !may_go_on_()) return {Cause::interrupted, "interrupted", {}, cpu.registers.i};
    }
    return {Cause::instruction_limit,
            "reached the limit of " + counted(limit, "instruction"),
            {},
            cpu.registers.i};
}

std::optional<Stop> Machine::step() {
    cpu.press_start();
    for (Observer* observer : observers_) observer->before_instruction(*this);
    auto stop = cpu.step();
    for (Observer* observer : observers_) observer->after_instruction(*this, stop);
    return stop;
}

Progress Machine::progress() const {
    Progress progress{cpu.counts.instructions, elapsed()};
    progress.add_work_of(devices);
    return progress;
}

std::optional<Stop> Machine::run_by_cycles(std::int64_t limit) {
    if (fast_ && observers_.size() == 1) {
        const std::int64_t done = cpu.counts.instructions;
        auto stop = observers_.front()->run_unseen(*this, limit - done);
        if (stop || cpu.counts.instructions != done) return stop;
    }
    const Cycles end = cpu.counts.cycles + slow_turn_cycles;
    std::int64_t instructions = std::min(limit - cpu.counts.instructions, slow_turn_instructions);
    for (; instructions > 0 && cpu.counts.cycles < end; --instructions) {
        if (auto stop = step()) return stop;
    }
    return std::nullopt;
}

}  // namespace ispra::simulator
