#include "simulator/debugger/history/journal.hpp"

#include <algorithm>

namespace ispra::simulator::debugger {
namespace {

constexpr std::size_t most_open_changes = 4'000'000;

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

}  // namespace

Journal::Journal(Machine& machine, Explain explain, JournalLimits limits)
    : machine_(machine),
      explain_(std::move(explain)),
      limits_(limits),
      replica_(machine.cpu.model()),
      latest_device_time_(machine.devices.time()) {
    const Processor& cpu = machine.cpu;
    begin_chapter({cpu.registers, cpu.indicators, {}, cpu.counts, latest_device_time_});
}

const Entry& Journal::forward() { return ahead() > 0 ? replay() : run_instruction(); }

const Entry& Journal::forward(CycleLog& cycles) {
    if (ahead() == 0) {
        const Entry& entry = run_instruction();
        cycles = cycles_;
        return entry;
    }
    replica_.cpu().storage = machine_.cpu.storage;
    replica_.repeat(now());
    cycles = replica_.cycles();
    return replay();
}

const Entry& Journal::run_instruction() {
    make_room();
    const State before = now();
    const Microseconds device_time = machine_.devices.time();
    const CycleLogging logging(machine_.cpu, cycles_);
    const std::optional<Stop> stop = machine_.step();

    Entry entry = entry_for(machine_.cpu, before, cycles_);
    entry.after.device_time += machine_.devices.time() - device_time;
    if (stop) entry.stop = std::make_shared<ExplainedStop>(ExplainedStop{*stop, explain_(*stop)});
    if (entry.after == before && entry.changes.empty()) return refused_ = std::move(entry);
    return append(std::move(entry), stop || !Replica::can_repeat(machine_.cpu.instruction()));
}

const Entry* Journal::upcoming() {
    if (ahead() == 0) return nullptr;
    if (done_ == entries_.size()) {
        open(open_ + 1);
        done_ = 0;
    }
    return &entries_[done_];
}

const Entry& Journal::replay() {
    const Entry& entry = *upcoming();
    ++done_;
    ++position_;
    redo(machine_.cpu, entry);
    return entry;
}

const Entry& Journal::previous() {
    if (done_ == 0) {
        open(open_ - 1);
        done_ = entries_.size();
    }
    return entries_[done_ - 1];
}

const Entry& Journal::back() {
    const Entry& entry = previous();
    --done_;
    --position_;
    for (const Change change : entry.changes) machine_.cpu.storage[change.address()] = change.before;
    restore(machine_.cpu, now());
    return entry;
}

void Journal::seek(std::int64_t position) {
    while (position_ > std::max(position, earliest_)) back();
    while (position_ < std::min(position, latest_)) replay();
}

void Journal::go_to_earliest() {
    open(0);
    done_ = 0;
    position_ = earliest_;
    std::ranges::copy(chapters_.front().storage, machine_.cpu.storage.cells().begin());
    restore(machine_.cpu, now());
}

void Journal::go_to_latest() {
    if (ahead() == 0) return;
    open(chapters_.size() - 1);
    done_ = entries_.size();
    position_ = latest_;
    machine_.cpu.storage = replica_.cpu().storage;
    restore(machine_.cpu, now());
}

const Entry& Journal::alter(const std::function<void(Processor&)>& change) {
    forget_ahead();
    make_room();
    Processor& cpu = machine_.cpu;
    const Storage before = cpu.storage;
    Entry entry{.author = Entry::Author::user, .address = now().next(), .after = now()};
    change(cpu);
    entry.after.registers = cpu.registers;
    entry.after.loading.arrive_at(entry.after.next());
    entry.changes = differences(before, cpu.storage);
    return append(std::move(entry), true);
}

void Journal::forget_ahead() {
    chapters_.resize(open_ + 1);
    Chapter& chapter = chapters_.back();
    chapter.kept.forget_from(done_);
    for (; entries_.size() > done_; entries_.pop_back()) open_changes_ -= entries_.back().changes.size();
    chapter.length = done_;
    latest_ = position_;
    latest_device_time_ = now().device_time;
}

const Entry& Journal::append(Entry entry, bool keep) {
    Chapter& chapter = chapters_.back();
    if (keep) chapter.kept.add(done_, entry, machine_.cpu.storage);
    chapter.length = ++done_;
    latest_ = ++position_;
    latest_device_time_ = entry.after.device_time;
    open_changes_ += entry.changes.size();
    return entries_.emplace_back(std::move(entry));
}

/// Sees that the last chapter is the open one and can take another entry.
void Journal::make_room() {
    if (open_ + 1 < chapters_.size()) forget_ahead();  // an empty chapter, left by forgetting
    if (entries_.size() < limits_.chapter_entries && open_changes_ < most_open_changes) return;
    begin_chapter(State(now()));
    std::size_t held = bytes();
    const auto is_spare = [&](const Chapter& oldest) {
        return held > limits_.bytes || behind() - static_cast<std::int64_t>(oldest.length) >= limits_.entries;
    };
    for (; open_ > 0 && is_spare(chapters_.front()); --open_) {
        held -= chapters_.front().bytes();
        earliest_ += static_cast<std::int64_t>(chapters_.front().length);
        chapters_.pop_front();
    }
}

void Journal::begin_chapter(const State& start) {
    const auto cells = machine_.cpu.storage.cells();
    chapters_.push_back({start, {cells.begin(), cells.end()}});
    open_ = chapters_.size() - 1;
    entries_.clear();
    open_changes_ = done_ = 0;
}

/// Leaves the replica as the machine was at the end of the chapter.
void Journal::open(std::size_t chapter) {
    const Chapter& opened = chapters_[open_ = chapter];
    std::ranges::copy(opened.storage, replica_.cpu().storage.cells().begin());
    entries_.clear();
    open_changes_ = 0;
    for (KeptEntries::Reader kept(opened.kept); entries_.size() < opened.length;) {
        if (kept.comes_at(entries_.size())) {
            redo(replica_.cpu(), entries_.emplace_back(kept.next(replica_.cpu().storage)));
        } else {
            entries_.push_back(replica_.repeat(entries_.empty() ? opened.start : entries_.back().after));
        }
        open_changes_ += entries_.back().changes.size();
    }
}

std::size_t Journal::bytes() const {
    std::size_t total = 0;
    for (const Chapter& chapter : chapters_) total += chapter.bytes();
    return total;
}

}  // namespace ispra::simulator::debugger
