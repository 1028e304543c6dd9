// The commands that move, or look, backwards.

#include "simulator/debugger/commands.hpp"
#include "simulator/debugger/motion.hpp"

namespace ispra::simulator::debugger {

void command::reverse_step(Workbench& bench, Arguments& arguments) {
    std::int64_t count = read_count(arguments);
    Motion motion(bench);
    while (count-- > 0 && motion.back(Motion::Detail::changes) != nullptr) {
    }
    motion.finish();
}

void command::reverse_continue(Workbench& bench, Arguments& arguments) {
    std::int64_t stops = read_count(arguments);
    Motion motion(bench);
    while (stops > 0 && motion.can_go_on()) {
        if (motion.back() == nullptr) --stops;
    }
    motion.finish();
}

/// Goes back and replays, so that each instruction is shown as it stood when it ran.
void command::history(Workbench& bench, Arguments& arguments) {
    constexpr std::int64_t usual_length = 10;
    constexpr std::int64_t longest = 10'000;
    const int column = arguments.column();
    const std::int64_t wanted = read_count(arguments, usual_length);
    if (wanted > longest)
        throw CommandError(column, "history shows at most 10000; --trace FILE keeps them all");

    Journal& journal = bench.loaded();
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
        bench.say("   {}", entry_text(bench, journal.forward(), before));
    }
    bench.say_position();
}

}  // namespace ispra::simulator::debugger
