#include "simulator/debugger/history/recorder.hpp"

namespace ispra::simulator::debugger {
namespace {

// How much is done before the caller can look for an interrupt, or take a snapshot.
constexpr std::int64_t most_steps_in_turn = 200'000;
constexpr std::int64_t most_steps_in_slow_turn = 4096;
constexpr Cycles most_cycles_in_turn{4'000'000};
constexpr std::uint64_t most_bytes_in_turn = 250'000;

}  // namespace

/// Puts the recorder between the processor and its adapters for as long as this lasts.
class Recorder::Connection {
public:
    Connection(Recorder& recorder, const State& from)
        : cpu_(recorder.machine_.cpu), adapters_(cpu_.connect(recorder)) {
        recorder.set_state(from);
        recorder.time_forgotten_ = recorder.machine_.devices.time() - from.device_time;
        recorder.pause_at_ = recorder.record_.end().bytes + most_bytes_in_turn;
    }
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection() { cpu_.connect(adapters_); }

private:
    Processor& cpu_;
    InputOutput& adapters_;
};

Entry Recorder::step_from(const State& from, std::optional<Stop>& stop) {
    const Connection connection(*this, from);
    return step(stop);
}

Stretch Recorder::run_from(const State& from, std::int64_t steps, const Lookout& lookout) {
    const Connection connection(*this, from);
    const std::int64_t most = may_run_fast() ? most_steps_in_turn : most_steps_in_slow_turn;
    return run(std::min(steps, most), most_cycles_in_turn, lookout);
}

void Recorder::perform(Processor& cpu) {
    const DeviceRecord::Place start = record_.end();
    const DeviceRecord::Effects before = DeviceRecord::effects_on(cpu, device_time_);
    try {
        machine_.adapters.perform(cpu);
    } catch (...) {  // a step that ends in a stop is kept whole, and never repeated
        device_time_ = machine_.devices.time() - time_forgotten_;
        record_.forget_from(start);
        throw;
    }
    device_time_ = machine_.devices.time() - time_forgotten_;
    record_.add_effects(before, DeviceRecord::effects_on(cpu, device_time_));
    if (record_.end().bytes >= pause_at_) end_run();
}

bool Recorder::test_indicator(Character d) {
    const bool answer = machine_.adapters.test_indicator(d);
    record_.add_answer(answer);
    return answer;
}

void Recorder::before_deposit(const Processor& cpu, Address first, std::span<const Cell> cells) {
    record_.add_deposit(cpu.storage, first, cells);
    Runner::before_deposit(cpu, first, cells);
}

}  // namespace ispra::simulator::debugger
