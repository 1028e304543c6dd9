#include "simulator/debugger/motion.hpp"

#include "common/text/strings.hpp"
#include "simulator/tracing/data_flow.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int moves_between_looks = 512;

bool is_by_hand(const Entry* entry) { return entry != nullptr && entry->author == Entry::Author::user; }

}  // namespace

const Entry* Motion::forward(Detail detail) {
    if (is_interrupted()) return block("Interrupted.");
    const State before = journal_.now();
    const std::int64_t limit = bench_.surroundings.instruction_limit;
    if (before.counts.instructions >= limit && journal_.ahead() == 0) {
        bench_.latest_stop = {Cause::instruction_limit,
                              "reached the limit of " + counted(limit, "instruction"), std::nullopt,
                              before.next()};
        return block(fmt::format("Reached the limit of {}.", counted(limit, "instruction")));
    }

    const Entry& entry = take_step(detail);
    if (detail != Detail::none) show_changes(entry, before, Direction::forwards);
    const auto watchpoints = bench_.breakpoints.touched(entry, bench_.cpu);
    if (detail == Detail::none) {
        show_watched(watchpoints, entry, before, Direction::forwards);
    } else {
        for (const Breakpoint& watchpoint : watchpoints) bench_.say("{}.", watchpoint.title());
    }
    if (entry.stop) {
        show_stop(entry, before, detail);
        return nullptr;
    }
    const bool at_breakpoint = !is_by_hand(&entry) && is_at_breakpoint();
    return at_breakpoint || !watchpoints.empty() ? nullptr : &entry;
}

/// The instruction is named first, so that anything it prints comes after it.
const Entry& Motion::take_step(Detail detail) {
    const bool is_new = journal_.ahead() == 0;
    const bool by_hand = is_by_hand(journal_.upcoming());
    if (detail != Detail::none) {
        const State& now = journal_.now();
        bench_.say("   {}", by_hand ? entry_text(bench_, *journal_.upcoming(), now)
                                    : bench_.display.statement(bench_.cpu.storage, now.next(), now.loading));
    }
    CycleLog cycles;
    const Entry& entry = detail == Detail::cycles && !by_hand ? journal_.forward(cycles) : journal_.forward();
    if (!cycles.empty()) bench_.write(data_flow_table(cycles, bench_.surroundings.shown_charset));
    if (is_new) bench_.latest_stop = entry.stop ? std::optional(entry.stop->stop) : std::nullopt;
    return entry;
}

const Entry* Motion::back(Detail detail) {
    if (is_interrupted()) return block("Interrupted.");
    if (journal_.behind() == 0)
        return block(journal_.reaches_beginning() ? "Back at the LOAD key."
                                                  : "The record goes no further back.");
    const Loading loading = journal_.now().loading;
    const bool enters_loader = journal_.previous().author == Entry::Author::loader && !loading.in_progress;
    if (enters_loader && loading.overlay == 0 && moves_ > 1)
        return block("Back at the start of the program.");

    const auto watchpoints = bench_.breakpoints.touched(journal_.previous(), bench_.cpu);
    const Entry& entry = journal_.back();
    if (detail == Detail::none) {
        show_watched(watchpoints, entry, journal_.now(), Direction::backwards);
    } else {
        bench_.say("<= {}", entry_text(bench_, entry, journal_.now()));
        show_changes(entry, journal_.now(), Direction::backwards);
        for (const Breakpoint& watchpoint : watchpoints) bench_.say("{}.", watchpoint.title());
    }
    const bool at_breakpoint = !is_by_hand(&entry) && is_at_breakpoint();
    return at_breakpoint || !watchpoints.empty() ? nullptr : &entry;
}

bool Motion::is_at_breakpoint() {
    const auto reached = bench_.breakpoints.reached(journal_.now(), bench_.cpu);
    for (const Breakpoint& breakpoint : reached)
        bench_.say("{} at {}.", breakpoint.title(), bench_.source.describe(breakpoint.extent.first));
    return !reached.empty();
}

void Motion::finish() {
    if (!position_shown_) bench_.say_position();
    bench_.list_from.reset();
}

bool Motion::is_interrupted() {
    return ++moves_ % moves_between_looks == 0 && bench_.surroundings.is_interrupted();
}

void Motion::show_changes(const Entry& entry, const State& before, Direction direction) {
    bench_.write(bench_.display.changes(bench_.cpu.storage, entry, direction));
    if (entry.after.indicators == before.indicators) return;
    bench_.say("          {}", indicators_text(bench_.cpu.indicators));
}

void Motion::show_watched(const std::vector<Breakpoint>& watchpoints, const Entry& entry, const State& before,
                          Direction direction) {
    for (const Breakpoint& watchpoint : watchpoints) {
        bench_.say("{}, {}:", watchpoint.title(),
                   direction == Direction::forwards ? "changed by" : "undoing");
        bench_.say("{} {}",
                   direction == Direction::forwards ? "  " : "<=", entry_text(bench_, entry, before));
        bench_.write(bench_.display.change({bench_.cpu.storage, entry}, watchpoint.extent, watchpoint.name,
                                           direction));
    }
}

/// Any stop but a halt names its instruction as it explains itself.
void Motion::show_stop(const Entry& entry, const State& before, Detail detail) {
    if (entry.stop->stop.cause == Cause::halt && detail == Detail::none)
        bench_.say("   {}", entry_text(bench_, entry, before));
    bench_.say("{}", entry.stop->explanation);
    blocked_ = position_shown_ = true;
}

const Entry* Motion::block(std::string_view reason) {
    bench_.say("{}", reason);
    blocked_ = true;
    return nullptr;
}

std::string entry_text(const Workbench& bench, const Entry& entry, const State& before) {
    if (is_by_hand(&entry)) return "       altered by hand";
    return bench.display.statement(BeforeAndAfter(bench.cpu.storage, entry).before, entry.address,
                                   before.loading);
}

std::int64_t read_count(Arguments& arguments, std::int64_t otherwise) {
    if (arguments.at_end()) return otherwise;
    const int column = arguments.column();
    const auto count = arguments.count();
    if (!count) arguments.expected("a count");
    if (*count == 0) throw CommandError(column, "the count must be at least 1");
    arguments.finish();
    return *count;
}

}  // namespace ispra::simulator::debugger
