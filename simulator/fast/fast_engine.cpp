#include "simulator/fast/fast_engine.hpp"

#include <bit>

#include "simulator/fast/dispatcher.hpp"

namespace ispra::simulator {

FastEngine::FastEngine(Processor& cpu, FastTuning tuning)
    : dispatcher_(std::make_unique<Dispatcher>(cpu, tuning)) {}
FastEngine::~FastEngine() = default;

bool FastEngine::is_usable() const {
    const Processor& cpu = dispatcher_->cpu;
    return std::endian::native == std::endian::little && cpu.model().lowest_address <= Address(1) &&
           !cpu.needs_every_cycle();
}

std::optional<Stop> FastEngine::run(std::int64_t instructions, Cycles time) {
    return dispatcher_->run(instructions, time);
}
void FastEngine::end_run() { dispatcher_->is_ending = true; }
void FastEngine::set_traps(const Traps& traps) { dispatcher_->set_traps(traps); }
bool FastEngine::is_trapped() const { return dispatcher_->is_trapped; }

void FastEngine::count_by_address() { dispatcher_->count_by_address(); }
std::vector<InstructionCounts> FastEngine::take_counts() { return dispatcher_->take_counts(); }
std::int64_t FastEngine::fallbacks() const { return dispatcher_->fallbacks; }

}  // namespace ispra::simulator
