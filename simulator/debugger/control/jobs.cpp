// How RunControl follows a job from one program to the next.

#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {

std::optional<Move> RunControl::pass_halt() {
    if (!unpassed_halt_ || journal->ahead() > 0) return std::nullopt;
    const State before = journal->now();
    const StorageCopy storage_before(storage());
    const std::int64_t cards_read = target_->cards_read();
    sources_.try_emplace(program(), source);

    const std::optional<Stop> end = options_.after_halt(*unpassed_halt_);
    if (end) {
        latest_stop = end;
        return here(Reason::end_of_job);
    }
    unpassed_halt_.reset();
    if (target_->cards_read() == cards_read) return std::nullopt;  // only START was pressed

    // The journal has to see the change being made, so it is taken back and made again.
    const StorageCopy storage_after(storage());
    State after;
    core().read(after);
    copy_into(core(), storage_before);
    core().restore(before);
    const auto number = static_cast<std::uint16_t>(sources_.size());
    sources_.try_emplace(program_of_source_ = number, source);
    const Entry& entry = journal->begin_program(number, [&] {
        copy_into(core(), storage_after);
        core().restore(after);
    });
    return after_step(before, entry, true);
}

void RunControl::follow_program() {
    if (std::exchange(program_of_source_, program()) != program() && options_.change_source)
        options_.change_source(sources_.at(program()));
}

}  // namespace ispra::simulator::debugger
