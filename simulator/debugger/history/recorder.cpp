#include "simulator/debugger/history/recorder.hpp"

namespace ispra::simulator::debugger {
namespace {

// How much is done before the caller can look for an interrupt, or take a snapshot.
constexpr std::int64_t most_steps_in_turn = 200'000;
constexpr Cycles most_cycles_in_turn{4'000'000};
constexpr std::uint64_t most_bytes_in_turn = 250'000;

}  // namespace

/// Puts the recorder between the processor and its devices for as long as this lasts.
class Recorder::Connection {
public:
    Connection(Recorder& recorder, const State& from) : core_(recorder.core_) {
        core_.connect(&recorder);
        recorder.set_state(from);
        recorder.time_forgotten_ = recorder.target_.device_time() - from.device_time;
        recorder.pause_at_ = recorder.record_.end().bytes + most_bytes_in_turn;
    }
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection() { core_.connect(nullptr); }

private:
    Core& core_;
};

Entry Recorder::step_from(const State& from, std::optional<Stop>& stop) {
    const Connection connection(*this, from);
    return step(stop);
}

Stretch Recorder::run_from(const State& from, std::int64_t steps, const Lookout& lookout) {
    const Connection connection(*this, from);
    return run(std::min(steps, most_steps_in_turn), most_cycles_in_turn, lookout);
}

void Recorder::perform(const std::function<void()>& work) {
    const DeviceRecord::Place start = record_.end();
    core_.read(state_);
    const State before = state_;
    try {
        work();
    } catch (...) {  // a step that ends in a stop is kept whole, and never repeated
        state_.device_time = target_.device_time() - time_forgotten_;
        record_.forget_from(start);
        throw;
    }
    core_.read(state_);
    state_.device_time = target_.device_time() - time_forgotten_;
    record_.add_effects(before, state_);
    if (record_.end().bytes >= pause_at_) end_run();
}

bool Recorder::answer(const std::function<bool()>& test) {
    const bool is_on = test();
    record_.add_answer(is_on);
    return is_on;
}

void Recorder::before_deposit(Address first, std::span<const Cell> cells) {
    record_.add_deposit(storage(), first, cells);
    Runner::before_deposit(first, cells);
}

}  // namespace ispra::simulator::debugger
