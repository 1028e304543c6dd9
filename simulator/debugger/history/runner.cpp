#include "simulator/debugger/history/runner.hpp"

#include <algorithm>

#include "simulator/operations/operations.hpp"

namespace ispra::simulator::debugger {
namespace {

/// Entering the fast engine costs about as much as this many instructions by cycles.
constexpr std::int64_t fewest_for_engine = 16;

/// How many go by cycles when the engine has met a trap sooner than that.
constexpr std::int64_t steps_among_traps = 256;

/// Lends the processor a log for as long as this lasts.
class CycleLogging {
public:
    CycleLogging(Processor& cpu, CycleLog& log) : cpu_(cpu) {
        log.clear();
        cpu.log_cycles(&log);
    }
    CycleLogging(const CycleLogging&) = delete;
    CycleLogging& operator=(const CycleLogging&) = delete;
    ~CycleLogging() { cpu_.log_cycles(nullptr); }

private:
    Processor& cpu_;
};

/// Setting a word mark that is there already writes no field.
void add_rewrites(Entry& entry, Processor& cpu, std::span<const Positions> watched) {
    const Instruction& instruction = cpu.instruction();
    if (instruction.op == Op::set_word_mark || instruction.op == Op::clear_word_mark ||
        works_device(instruction))
        return;
    const Positions stored = cpu.take_stored();
    for (const Positions positions : watched) {
        if (!positions.meets(stored)) continue;
        const Address at = std::max(positions.first, stored.first);
        const auto place = std::ranges::lower_bound(entry.changes, at, {}, &Change::address);
        entry.changes.insert(place, change_at(at, cpu.storage[at], cpu.storage[at]));
    }
}

}  // namespace

void Runner::set_state(const State& state) {
    restore(cpu_, state);
    loading_ = state.loading;
    device_time_ = state.device_time;
}

Entry Runner::step(std::optional<Stop>& stop) {
    const State before = state();
    const CycleLogging logging(cpu_, cycles_);
    is_in_engine_ = false;
    stop = carry_out();
    Entry entry = entry_for(cpu_, before, cycles_);
    entry.after.device_time = device_time_;
    loading_ = entry.after.loading;
    return entry;
}

Stretch Runner::run(std::int64_t steps, Cycles time, const Lookout& lookout) {
    const bool is_fast = steps >= fewest_for_engine && prepare_engine(lookout);
    const Cycles end = cpu_.counts.cycles + time;
    Stretch stretch;
    std::int64_t by_cycles_until = 0;
    is_ending_ = false;
    while (stretch.steps < steps && cpu_.counts.cycles < end && !is_ending_ && !stretch.stop &&
           !stretch.is_noticed()) {
        // The engine would press START even where a trap then kept it from taking a step.
        const bool must_see = loading_.in_progress || cpu_.registers.branch_on_start;
        if (!is_fast || must_see || stretch.steps < by_cycles_until) {
            run_one(stretch, lookout);
            continue;
        }
        const std::int64_t start = stretch.steps;
        run_fast(stretch, steps - start, end - cpu_.counts.cycles, lookout);
        const bool was_brief = start > 1 && stretch.steps - start < fewest_for_engine;
        by_cycles_until = stretch.steps + (was_brief ? steps_among_traps : 1);
    }
    return stretch;
}

bool Runner::prepare_engine(const Lookout& lookout) {
    if (!may_run_fast()) return false;
    if (!engine_) engine_.emplace(cpu_);
    traps_.instructions = lookout.instructions;
    for (Address at; Loading::begins_at(at); ++at) traps_.instructions.push_back(at);
    traps_.watched = lookout.positions;
    engine_->set_traps(traps_);
    return engine_->is_usable();
}

void Runner::run_fast(Stretch& stretch, std::int64_t steps, Cycles time, const Lookout& lookout) {
    const std::int64_t start = cpu_.counts.instructions;
    delivered_.clear();
    is_in_engine_ = true;
    stretch.stop = engine_->run(steps, time);
    const bool has_halted = stretch.stop && stretch.stop->cause == Cause::halt;
    const std::int64_t done = cpu_.counts.instructions - start - (has_halted ? 1 : 0);
    stretch.steps += done;
    if (stretch.stop || done == 0) return;

    loading_.arrive_at(cpu_.registers.i);
    if (!delivered_.empty()) {
        std::ranges::sort(delivered_, {}, &Change::position);
        const Entry entry{.length = static_cast<std::int16_t>(cpu_.instruction().length),
                          .address = cpu_.instruction().address,
                          .after = state(),
                          .changes = delivered_};
        stretch.stops_after = lookout.stops_after(entry, cpu_);
    }
    stretch.stops_at = lookout.stops_at(state(), cpu_);
}

/// Only a watch needs the changes, which are dear to find.
void Runner::run_one(Stretch& stretch, const Lookout& lookout) {
    Entry entry;
    if (lookout.positions.empty()) {
        entry.author = loading_.in_progress ? Entry::Author::loader : Entry::Author::program;
        is_in_engine_ = false;
        stretch.stop = carry_out();
        loading_.follow(cpu_);
        entry.after = state();
    } else {
        cpu_.take_stored();
        entry = step(stretch.stop);
        if (lookout.sees_rewrites && entry.author == Entry::Author::program)
            add_rewrites(entry, cpu_, lookout.positions);
    }
    if (stretch.stop) return;
    ++stretch.steps;
    stretch.stops_after = lookout.stops_after(entry, cpu_);
    stretch.stops_at = lookout.stops_at(entry.after, cpu_);
}

void Runner::end_run() {
    is_ending_ = true;
    if (is_in_engine_) engine_->end_run();
}

void Runner::before_deposit(const Processor& cpu, Address first, std::span<const Cell> cells) {
    if (!is_in_engine_) return;
    const Address last = first + (static_cast<int>(cells.size()) - 1);
    for (const Positions watched : traps_.watched) {
        for (Address at = std::max(first, watched.first); at <= std::min(last, watched.last); ++at) {
            if (cpu.storage[at] != cells[at - first])
                delivered_.push_back(change_at(at, cpu.storage[at], cells[at - first]));
        }
    }
    if (!delivered_.empty()) engine_->end_run();
}

}  // namespace ispra::simulator::debugger
