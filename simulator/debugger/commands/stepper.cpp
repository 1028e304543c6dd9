#include "simulator/debugger/commands/stepper.hpp"

#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {
namespace {

constexpr int moves_between_looks = 512;

bool is_no_instruction(const Entry* entry) { return entry != nullptr && !entry->is_by_machine(); }

}  // namespace

/// The instruction is named first, so that anything it prints comes after it.
const Entry* Stepper::forward(Detail detail) {
    if (!may_move(Direction::forwards)) return nullptr;
    if (auto passed = context_.pass_halt()) {
        if (passed->entry) context_.say("   {}", entry_text(context_, *passed->entry, passed->before));
        return tell(std::move(*passed)) ? &*last_.entry : nullptr;
    }
    if (detail != Detail::none && !context_.is_at_limit()) {
        const State& now = journal_.now();
        context_.say("   {}", is_no_instruction(journal_.upcoming())
                                  ? entry_text(context_, *journal_.upcoming(), now)
                                  : context_.display.statement(context_.storage(), now.next(), now.loading));
    }
    return tell(context_.step(), Direction::forwards, detail) ? &*last_.entry : nullptr;
}

const Entry* Stepper::back(Detail detail) {
    if (!may_move(Direction::backwards)) return nullptr;
    return tell(context_.step_back(), Direction::backwards, detail) ? &*last_.entry : nullptr;
}

bool Stepper::step_over() {
    const Entry* entry = forward(Detail::changes);
    return entry != nullptr && tell(context_.finish_call(*entry));
}

void Stepper::run() {
    if (may_move(Direction::forwards)) tell(context_.run());
}

void Stepper::run_back() {
    if (may_move(Direction::backwards)) tell(context_.run_back(), Direction::backwards);
}

/// Only a command that begins at the start of the program goes back from there into the loader.
bool Stepper::may_move(Direction direction) {
    if (++moves_ % moves_between_looks == 0 && context_.options.is_interrupted())
        return tell({Reason::interrupted});
    if (direction == Direction::backwards && moves_ > 1 && context_.is_at_start_of_program())
        return tell({Reason::start_of_program});
    return true;
}

bool Stepper::tell(Move move, Direction direction, Detail detail) {
    last_ = std::move(move);
    if (detail == Detail::none) {
        show_watched(direction);
    } else if (last_.entry) {
        if (direction == Direction::backwards)
            context_.say("<= {}", entry_text(context_, *last_.entry, last_.before));
        if (detail == Detail::cycles && !last_.cycles.empty())
            context_.write(context_.architecture().cycle_table(last_.cycles, context_.options.shown_charset));
        show_changes(direction);
        for (const Breakpoint& watchpoint : last_.watchpoints) context_.say("{}.", watchpoint.title());
    }
    show_breakpoints(last_.breakpoints);
    show_obstacle(detail);
    return last_.reason == Reason::arrived;
}

bool Stepper::is_at_breakpoint() {
    const auto reached = context_.breakpoints.reached(journal_.now(), context_.view());
    show_breakpoints(reached);
    return !reached.empty();
}

void Stepper::finish() {
    if (!position_shown_) context_.say_position();
    context_.say_displays();
    context_.list_from.reset();
}

void Stepper::show_changes(Direction direction) {
    context_.write(context_.display.changes(context_.storage(), *last_.entry, direction));
    if (last_.entry->author == Entry::Author::interrupt && direction == Direction::forwards)
        context_.say("          not carried out yet: a priority interrupt came first");
    const auto before = context_.architecture().indicator_lines(last_.before);
    const auto after = context_.architecture().indicator_lines(last_.entry->after);
    for (std::size_t line = 0; line < before.size(); ++line) {
        if (before[line] == after[line]) continue;
        context_.say("          {}", direction == Direction::forwards ? after[line] : before[line]);
    }
}

void Stepper::show_watched(Direction direction) {
    const bool is_forwards = direction == Direction::forwards;
    for (const Breakpoint& watchpoint : last_.watchpoints) {
        context_.say("{}, {}:", watchpoint.title(), is_forwards ? "changed by" : "undoing");
        context_.say("{} {}", is_forwards ? "  " : "<=", entry_text(context_, *last_.entry, last_.before));
        context_.write(context_.display.change({context_.storage(), *last_.entry}, watchpoint.extent,
                                               watchpoint.name, direction));
    }
}

void Stepper::show_breakpoints(const std::vector<Breakpoint>& breakpoints) {
    for (const Breakpoint& breakpoint : breakpoints)
        context_.say("{} at {}.", breakpoint.title(), context_.source.describe(breakpoint.extent.first));
}

void Stepper::show_obstacle(Detail detail) {
    switch (last_.reason) {
    case Reason::arrived:
    case Reason::breakpoint:
    case Reason::watchpoint: return;
    case Reason::machine_stopped:  // any stop but a halt names its instruction as it explains itself
        if (last_.stop->stop.cause == Cause::halt && detail == Detail::none)
            context_.say("   {}", entry_text(context_, *last_.entry, last_.before));
        context_.say("{}", last_.stop->explanation);
        position_shown_ = true;
        break;
    case Reason::instruction_limit:
        context_.say("Reached the limit of {}.", counted(context_.options.instruction_limit, "instruction"));
        break;
    case Reason::interrupted: context_.say("Interrupted."); break;
    case Reason::end_of_job:
        context_.say("The job has ended. You can still go backwards, and 'quit' finishes its listing.");
        position_shown_ = true;
        break;
    case Reason::start_of_program: context_.say("Back at the start of the program."); break;
    case Reason::start_of_record:
        context_.say("{}", journal_.reaches_beginning() ? "Back at the LOAD key."
                                                        : "The record goes no further back.");
        break;
    }
    blocked_ = true;
}

std::string entry_text(const CommandContext& context, const Entry& entry, const State& before) {
    if (entry.author == Entry::Author::user) return "       altered by hand";
    if (entry.author == Entry::Author::monitor) return "       the monitor presses LOAD for the next program";
    if (entry.author == Entry::Author::interrupt)
        return "       a priority interrupt, before " + context.source.describe(entry.address);
    return context.display.statement(BothSides(context.storage(), entry).before, entry.address,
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
