// The commands that move forwards.

#include "simulator/debugger/calls.hpp"
#include "simulator/debugger/commands.hpp"
#include "simulator/debugger/motion.hpp"

namespace ispra::simulator::debugger {
namespace {

using Detail = Motion::Detail;

/// The cards cannot be fed twice, so a second run is a replay of the first.
bool go_to_load_key(Workbench& bench) {
    if (bench.journal) {
        if (!bench.journal->reaches_beginning())
            throw CommandError(0, "the record no longer reaches back to the LOAD key; quit and begin again");
        bench.say("Replaying from the LOAD key; nothing is read, printed or punched twice.");
        bench.journal->go_to_earliest();
        return true;
    }
    bench.latest_stop = bench.surroundings.load();
    if (bench.latest_stop) {
        bench.say("{}", bench.surroundings.explain(*bench.latest_stop));
        return false;
    }
    bench.journal.emplace(bench.machine, bench.surroundings.explain);
    return true;
}

/// Loads, and goes on until `has_arrived` or something stops it.
template <typename Test>
void load_and_run(Workbench& bench, Test has_arrived) {
    if (!go_to_load_key(bench)) return;
    Motion motion(bench);
    if (!motion.is_at_breakpoint()) {
        while (!has_arrived(bench.journal->now()) && motion.forward() != nullptr) {
        }
    }
    motion.finish();
}

bool is_loaded(const State& state) { return !state.loading.in_progress; }

void take_steps(Workbench& bench, Arguments& arguments, Detail detail) {
    std::int64_t count = read_count(arguments);
    if (!bench.journal) return load_and_run(bench, is_loaded);
    Motion motion(bench);
    while (count-- > 0 && motion.forward(detail) != nullptr) {
    }
    motion.finish();
}

/// Returns whether nothing stopped it.
bool step_over(Workbench& bench, Motion& motion) {
    Calls calls;
    for (Detail detail = Detail::changes;; detail = Detail::none) {
        const Entry* entry = motion.forward(detail);
        if (entry == nullptr) return false;
        calls.follow(*entry, bench.cpu.storage);
        if (calls.is_empty()) return true;
    }
}

}  // namespace

void command::run(Workbench& bench, Arguments& arguments) {
    arguments.finish();
    load_and_run(bench, [](const State&) { return false; });
}

void command::start(Workbench& bench, Arguments& arguments) {
    arguments.finish();
    load_and_run(bench, is_loaded);
}

void command::start_loader(Workbench& bench, Arguments& arguments) {
    arguments.finish();
    load_and_run(bench, [](const State&) { return true; });
}

void command::go_on(Workbench& bench, Arguments& arguments) {
    std::int64_t stops = read_count(arguments);
    if (!bench.journal) return command::run(bench, arguments);
    Motion motion(bench);
    while (stops > 0 && motion.can_go_on()) {
        if (motion.forward() == nullptr) --stops;
    }
    motion.finish();
}

void command::advance(Workbench& bench, Arguments& arguments) {
    const Field place = bench.names.read_field(arguments);
    arguments.finish();
    const auto has_arrived = [&](const State& state) {
        return state.next() == place.address && (place.name.empty() || is_loaded(state));
    };
    if (!bench.journal) return load_and_run(bench, has_arrived);
    Motion motion(bench);
    while (motion.forward() != nullptr && !has_arrived(bench.journal->now())) {
    }
    motion.finish();
}

void command::step(Workbench& bench, Arguments& arguments) { take_steps(bench, arguments, Detail::changes); }
void command::cycle(Workbench& bench, Arguments& arguments) { take_steps(bench, arguments, Detail::cycles); }

void command::next(Workbench& bench, Arguments& arguments) {
    std::int64_t count = read_count(arguments);
    if (!bench.journal) return load_and_run(bench, is_loaded);
    Motion motion(bench);
    while (count-- > 0 && step_over(bench, motion)) {
    }
    motion.finish();
}

}  // namespace ispra::simulator::debugger
