// The commands that move, or look, backwards.

#include "simulator/debugger/commands/commands.hpp"
#include "simulator/debugger/commands/stepper.hpp"

namespace ispra::simulator::debugger {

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
        context.say("   {}", entry_text(context, journal.forward(), before));
    }
    context.say_position();
}

}  // namespace ispra::simulator::debugger
