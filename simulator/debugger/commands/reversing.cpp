// The commands that move, or look, backwards.

#include "simulator/debugger/commands/commands.hpp"
#include "simulator/debugger/commands/stepper.hpp"

namespace ispra::simulator::debugger {
namespace {

std::string_view word_marks_in(Extent extent) {
    return extent.length() == 1 ? "The word mark at " : "The pattern of word marks in ";
}

std::string_view writer_of(const Write& write) {
    switch (write.entry.author) {
    case Entry::Author::program:
    case Entry::Author::interrupt: break;
    case Entry::Author::loader: return "by the loader";
    case Entry::Author::user: return "by hand";
    case Entry::Author::monitor: return "by the job's monitor, as it pressed LOAD";
    }
    return write.is_input() ? "by input from a device" : "by the program";
}

}  // namespace

void command::reverse_step(CommandContext& context, Arguments& arguments) {
    std::int64_t count = read_count(arguments);
    Stepper stepper(context);
    while (count-- > 0 && stepper.back(Stepper::Detail::changes) != nullptr) {
    }
    stepper.finish();
}

void command::reverse_continue(CommandContext& context, Arguments& arguments) {
    std::int64_t stops = read_count(arguments);
    Stepper stepper(context);
    while (stops-- > 0 && stepper.can_go_on()) stepper.run_back();
    stepper.finish();
}

/// Goes back and replays, so that each instruction is shown as it stood when it ran.
void command::history(CommandContext& context, Arguments& arguments) {
    constexpr std::int64_t usual_length = 10;
    constexpr std::int64_t longest = 10'000;
    const int column = arguments.column();
    const std::int64_t wanted = read_count(arguments, usual_length);
    if (wanted > longest)
        throw CommandError(column, "history shows at most 10000; --trace FILE keeps them all");

    Journal& journal = context.loaded();
    const bool leaves_out_loader = !journal.now().loading.in_progress;
    std::int64_t count = 0;
    for (; count < wanted && journal.behind() > 0; ++count) {
        const Entry& entry = journal.previous();
        if (leaves_out_loader && entry.author == Entry::Author::loader && entry.after.loading.overlay == 0)
            break;
        journal.back();
    }
    while (count-- > 0) {
        const State before = journal.now();
        context.follow_program();
        context.say("   {}", entry_text(context, journal.forward(), before));
    }
    context.follow_program();
    context.say_position();
}

/// Goes there and comes back, so that the instruction and the field are shown as they then stood.
void command::who(CommandContext& context, Arguments& arguments) {
    const bool word_marks_only = context.names.read_keyword(arguments, "wordmark");
    const Field field = context.names.read_last_field(arguments);
    const std::int64_t now = context.loaded().position();
    const bool is_one_position = field.length == 0 && (field.name.empty() || word_marks_only);
    const Extent extent =
        is_one_position ? Extent{field.address, field.address} : field.declared_in(context.storage());
    const std::string title = std::string(word_marks_only ? word_marks_in(extent) : "") +
                              extent.title(field.name, context.architecture());

    const auto write = context.last_change(extent, word_marks_only);
    const auto rewrite = word_marks_only ? std::nullopt : context.last_write(extent);
    if (rewrite && (!write || rewrite->step != write->step)) {
        context.say("{} was last written in step {} of {}, with what it held already.", title,
                    rewrite->step + 1, now);
        context.seek(rewrite->step);
        context.say("   {}", entry_text(context, rewrite->entry, rewrite->before));
        context.seek(now);
    }
    if (!write) {
        return context.say(
            "{} has not changed {}.", title,
            context.journal->reaches_beginning() ? "since the LOAD key" : "as far back as the record goes");
    }
    context.say("{} was last changed {}, in step {} of {}.", title, writer_of(*write), write->step + 1, now);
    context.seek(write->step);
    if (write->entry.is_instruction()) context.say("   {}", entry_text(context, write->entry, write->before));
    context.write(
        context.display.change({context.storage(), write->entry}, extent, field.name, Direction::forwards));
    context.seek(now);
}

}  // namespace ispra::simulator::debugger
