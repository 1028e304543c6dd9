#include "simulator/debugger/history/journal.hpp"

#include <algorithm>

#include "simulator/debugger/history/recorder.hpp"
#include "simulator/debugger/history/replica.hpp"

namespace ispra::simulator::debugger {

Journal::Journal(std::shared_ptr<Target> target, Explain explain, JournalLimits limits)
    : target_(std::move(target)),
      core_(target_->core()),
      explain_(std::move(explain)),
      recording_(std::make_unique<Recording>(limits, core_.storage().size())),
      recorder_(std::make_unique<Recorder>(*target_, recording_->devices)),
      replica_(std::make_unique<Replica>(target_->make_spare(), *recording_)) {
    State first{.device_time = target_->device_time()};
    core_.read(first);
    first.loading.in_progress = core_.storage().architecture().starts_in_loader(first.next());
    advance(0, first);
    recording_->prepare_for(position_, now_, core_);
}

Journal::~Journal() = default;

std::int64_t Journal::behind() const { return position_ - recording_->earliest(); }

std::size_t Journal::bytes() const { return recording_->bytes(); }

const Entry* Journal::upcoming() { return ahead() > 0 ? &recall(position_).entry : nullptr; }

const Entry& Journal::forward() {
    if (const Entry* entry = upcoming()) {
        redo(core_, *entry);
        now_ = entry->after;
        ++position_;
        return *entry;
    }
    recording_->prepare_for(position_, now_, core_);
    std::optional<Stop> stop;
    Entry entry = recorder_->step_from(now_, stop);
    return append(std::move(entry), stop).entry;
}

const Entry& Journal::forward(CycleLog& cycles) {
    const Entry* recorded = upcoming();
    if (recorded == nullptr) {
        const Entry& entry = forward();
        cycles = recorder_->cycles();
        return entry;
    }
    cycles.clear();
    if (recorded->is_by_machine()) {
        replica_->seek(position_);
        cycles = replica_->rehearse();
    }
    return forward();
}

const Transition* Journal::run(const Lookout& lookout, std::int64_t instruction_limit) {
    if (ahead() == 0) return run_new_ground(lookout, instruction_limit - now_.counts.instructions);
    replica_->seek(position_);
    const Stretch stretch = replica_->run_towards(latest_, lookout);
    follow_replica();
    return stretch.is_noticed() ? &recall(position_ - 1) : nullptr;
}

const Transition* Journal::run_new_ground(const Lookout& lookout, std::int64_t most_steps) {
    most_steps = std::min(most_steps, recording_->prepare_for(position_, now_, core_));
    Stretch stretch;
    try {
        stretch = recorder_->run_from(now_, most_steps, lookout);
    } catch (...) {  // a file has failed; the run stands before the instruction that needed it
        State reached;
        core_.read(reached);
        replica_->seek(position_ + (reached.counts.instructions - now_.counts.instructions));
        advance(replica_->position() - position_, replica_->state());
        follow_replica();
        throw;
    }
    if (!stretch.stop) {
        advance(stretch.steps, recorder_->state());
        return stretch.is_noticed() ? &recall(position_ - 1) : nullptr;
    }
    // Nothing logged the instruction that stopped. What it did is how the machine differs from a replay.
    replica_->seek(position_ + stretch.steps);
    advance(stretch.steps, replica_->state());
    Entry entry = recorder_->entry_since(now_);
    entry.changes = differences(replica_->storage(), core_.storage());
    return &append(std::move(entry), stretch.stop);
}

/// An instruction that had to wait, and so left no trace, is not part of the run.
const Transition& Journal::append(Entry entry, const std::optional<Stop>& stop) {
    if (stop) entry.stop = std::make_shared<ExplainedStop>(ExplainedStop{*stop, explain_(*stop)});
    last_ = {now_, std::move(entry)};
    last_at_.reset();
    if (stop && last_.entry.after == now_ && last_.entry.changes.empty()) return last_;
    if (stop || !last_.entry.is_by_machine()) recording_->keep(position_, last_.entry);
    last_at_ = position_;
    advance(1, last_.entry.after);
    return last_;
}

void Journal::advance(std::int64_t steps, const State& state) {
    latest_ = position_ += steps;
    now_ = state;
    latest_device_time_ = state.device_time;
}

const Entry& Journal::back() {
    const auto& [before, entry] = recall(position_ - 1);
    for (const Change change : entry.changes) core_.cells()[change.position] = change.before;
    core_.restore(now_ = before);
    --position_;
    return entry;
}

const Transition& Journal::recall(std::int64_t position) {
    if (last_at_ == position) return last_;
    replica_->seek(position);
    last_.before = replica_->state();
    last_.entry = replica_->repeat();
    last_at_ = position;
    return last_;
}

Search Journal::search_before(std::int64_t end, const Lookout& lookout) {
    return replica_->search_before(end, lookout);
}

void Journal::seek(std::int64_t position) {
    position = std::clamp(position, recording_->earliest(), latest_);
    if (position == position_) return;
    replica_->seek(position);
    follow_replica();
}

void Journal::follow_replica() {
    position_ = replica_->position();
    copy_into(core_, replica_->storage());
    core_.restore(now_ = replica_->state());
}

const Entry& Journal::alter(const std::function<void()>& change) {
    return append(entry_for_change(change), std::nullopt).entry;
}

const Entry& Journal::begin_program(std::uint16_t program, const std::function<void()>& change) {
    Entry entry = entry_for_change(change);
    entry.author = Entry::Author::monitor;
    entry.after.loading = {.program = program};
    return append(std::move(entry), std::nullopt).entry;
}

Entry Journal::entry_for_change(const std::function<void()>& change) {
    forget_ahead();
    recording_->prepare_for(position_, now_, core_);
    const StorageCopy before(core_.storage());
    Entry entry{.author = Entry::Author::user, .address = now_.next(), .after = now_};
    change();
    core_.read(entry.after);
    entry.after.counts = now_.counts;
    core_.storage().architecture().arrive_at(entry.after.next(), entry.after.loading);
    entry.changes = differences(before, core_.storage());
    return entry;
}

void Journal::forget_ahead() {
    if (ahead() == 0) return;
    replica_->seek(position_);
    recording_->forget_from(position_, replica_->place());
    target_->settle_devices();
    last_at_.reset();
    advance(0, now_);
}

}  // namespace ispra::simulator::debugger
