#include "simulator/simh/breakpoints.hpp"

#include <algorithm>
#include <utility>

#include "simulator/fast/fast_engine.hpp"

namespace ispra::simulator::simh {

Breakpoints::Breakpoints(Machine& machine, Engine engine) : machine_(machine), engine_(engine) {}

Breakpoints::~Breakpoints() = default;

void Breakpoints::refit(Model model) {
    Processor& cpu = machine_.cpu;
    Processor refitted(std::move(model), cpu.io());
    const int kept = std::min(cpu.storage.size(), refitted.storage.size());
    std::ranges::copy(cpu.storage.cells().first(kept), refitted.storage.cells().begin());
    refitted.registers = cpu.registers;
    refitted.indicators = cpu.indicators;
    refitted.counts = cpu.counts;
    refitted.switches = cpu.switches;
    fast_.reset();
    cpu = std::move(refitted);
}

/// Between the fast engine's turns the machine takes one instruction itself. That passes a trap, and lets
/// whoever attends the machine interrupt it.
std::variant<Stop, const Commands*> Breakpoints::run(std::int64_t limit) {
    constexpr std::int64_t turn_instructions = 16'384;
    constexpr Cycles turn_cycles{4'000'000};
    const Counts& counts = machine_.cpu.counts;
    machine_.cpu.press_start();
    FastEngine* const fast = ready_engine();
    if (fast == nullptr && points_.empty()) return machine_.run(limit);
    for (;;) {
        if (const Commands* actions = arrive()) return actions;
        Stop stop = machine_.run(std::min(limit, counts.instructions + 1));
        if (stop.cause != Cause::instruction_limit || counts.instructions >= limit) return stop;
        if (fast == nullptr) continue;
        if (auto end = fast->run(std::min(limit - counts.instructions, turn_instructions), turn_cycles))
            return *end;
    }
}

const Commands* Breakpoints::arrive() {
    const auto found = points_.find(machine_.cpu.registers.i);
    if (found == points_.end()) return nullptr;
    Point& point = found->second;
    const std::int64_t now = machine_.cpu.counts.instructions;
    if (std::exchange(point.reached_after, now) == now || --point.arrivals_left > 0) return nullptr;
    return point.actions;
}

FastEngine* Breakpoints::ready_engine() {
    if (engine_ != Engine::fast) return nullptr;
    if (!fast_) fast_ = std::make_unique<FastEngine>(machine_.cpu);
    Traps traps;
    for (const auto& entry : points_) traps.instructions.push_back(entry.first);
    fast_->set_traps(traps);
    return fast_->is_usable() ? fast_.get() : nullptr;
}

}  // namespace ispra::simulator::simh
