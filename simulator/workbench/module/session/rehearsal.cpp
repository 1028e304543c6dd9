#include "simulator/workbench/module/session/rehearsal.hpp"

namespace ispra::workbench {
namespace {

/// Lets an instruction be tried without feeding a card or printing a line.
class NoDevices final : public debugger::DeviceTap {
public:
    void perform(const std::function<void()>& /*work*/) override {}
    bool answer(const std::function<bool()>& /*test*/) override { return false; }
    void before_deposit(Address /*first*/, std::span<const Cell> /*cells*/) override {}
};

Rehearsal about_to_step(Session& session) {
    return {session.step(), session.journal().now(), debugger::StorageCopy(session.control().storage())};
}

/// Leaves the machine after the step.
Rehearsal replay(Session& session) {
    Rehearsal rehearsal = about_to_step(session);
    const debugger::Entry& entry = session.journal().forward(rehearsal.cycles);
    rehearsal.changes = entry.changes;
    rehearsal.time = entry.after.counts.cycles - rehearsal.before.counts.cycles;
    return rehearsal;
}

Rehearsal try_on_spare(Session& session) {
    Rehearsal rehearsal = about_to_step(session);
    NoDevices tap;
    const auto spare = session.control().target().make_spare();
    copy_into(*spare, rehearsal.storage);
    spare->restore(rehearsal.before);
    if (const simulator::Switches* switches = session.control().core().switches())
        *spare->switches() = *switches;
    spare->connect(&tap);
    spare->step(rehearsal.changes, rehearsal.cycles);
    debugger::State after;
    spare->read(after);
    rehearsal.time = after.counts.cycles - rehearsal.before.counts.cycles;
    return rehearsal;
}

}  // namespace

std::optional<Rehearsal> rehearse_next(Session& session) {
    const debugger::Entry* recorded = session.journal().upcoming();
    if (recorded == nullptr) return try_on_spare(session);
    if (!recorded->is_instruction()) return std::nullopt;
    Rehearsal rehearsal = replay(session);
    session.journal().back();
    return rehearsal;
}

std::optional<Rehearsal> rehearse_last(Session& session) {
    if (session.journal().behind() == 0 || !session.journal().previous().is_instruction())
        return std::nullopt;
    session.journal().back();
    return replay(session);
}

}  // namespace ispra::workbench
