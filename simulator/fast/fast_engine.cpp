#include "simulator/fast/fast_engine.hpp"

#include <bit>

#include "simulator/fast/runner.hpp"

namespace ispra::simulator {

FastEngine::FastEngine(Processor& cpu, FastTuning tuning) : runner_(std::make_unique<Runner>(cpu, tuning)) {}
FastEngine::~FastEngine() = default;

bool FastEngine::is_usable() const {
    const Processor& cpu = runner_->cpu;
    return std::endian::native == std::endian::little && cpu.model().lowest_address <= Address(1) &&
           !cpu.needs_every_cycle();
}

std::optional<Stop> FastEngine::run(std::int64_t instructions, Cycles time) {
    return runner_->run(instructions, time);
}
void FastEngine::end_run() { runner_->is_ending = true; }
void FastEngine::set_traps(const Traps& traps) { runner_->set_traps(traps); }
bool FastEngine::is_trapped() const { return runner_->is_trapped; }

void FastEngine::count_by_address() { runner_->count_by_address(); }
std::vector<InstructionCounts> FastEngine::take_counts() { return runner_->take_counts(); }
std::int64_t FastEngine::fallbacks() const { return runner_->fallbacks; }

}  // namespace ispra::simulator
