// The commands that move forwards.

#include "simulator/debugger/commands/commands.hpp"
#include "simulator/debugger/commands/stepper.hpp"

namespace ispra::simulator::debugger {
namespace {

using Detail = Stepper::Detail;

/// Goes to the LOAD key, and from there by `go_on`, unless a breakpoint is set on the first instruction.
template <typename GoOn>
void load_and(CommandContext& context, GoOn go_on) {
    const bool is_replay = context.journal.has_value();
    const Move loaded = context.load();
    if (loaded.stop) return context.say("{}", loaded.stop->explanation);
    if (is_replay) context.say("Replaying from the LOAD key; nothing is read, printed or punched twice.");
    Stepper stepper(context);
    stepper.tell(loaded.reason == Reason::arrived ? go_on(loaded) : loaded);
    stepper.finish();
}

void start_program(CommandContext& context) {
    load_and(context, [&](const Move&) { return context.run_loader(); });
}

void take_steps(CommandContext& context, Arguments& arguments, Detail detail) {
    std::int64_t count = read_count(arguments);
    if (!context.journal) return start_program(context);
    Stepper stepper(context);
    while (count-- > 0 && stepper.forward(detail) != nullptr) {
    }
    stepper.finish();
}

}  // namespace

void command::run(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    load_and(context, [&](const Move&) { return context.run(); });
}

void command::start(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    start_program(context);
}

void command::start_loader(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    load_and(context, [](const Move& loaded) { return loaded; });
}

void command::go_on(CommandContext& context, Arguments& arguments) {
    std::int64_t stops = read_count(arguments);
    if (!context.journal) return command::run(context, arguments);
    Stepper stepper(context);
    while (stops-- > 0 && stepper.can_go_on()) stepper.run();
    stepper.finish();
}

void command::advance(CommandContext& context, Arguments& arguments) {
    const Field place = context.read_place(arguments);
    arguments.finish();
    if (!context.journal) {
        return load_and(context, [&](const Move& loaded) {
            return place.name.empty() && loaded.state.next() == place.address ? loaded
                                                                              : context.run_to(place);
        });
    }
    Stepper stepper(context);
    stepper.tell(context.run_to(place));
    stepper.finish();
}

void command::finish(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    auto call = context.current_call();
    if (!call)
        throw CommandError(0,
                           "the machine is not in a subroutine that starts with SBR; 'advance PLACE' goes on "
                           "to any instruction");
    context.say("Running until {} returns from the {} at {}.", context.source.describe(call->subroutine),
                call->calls.began_with_interrupt() ? "interrupt" : "call",
                context.source.describe(call->caller));
    Stepper stepper(context);
    stepper.tell(context.finish(std::move(*call)));
    stepper.finish();
}

void command::step(CommandContext& context, Arguments& arguments) {
    take_steps(context, arguments, Detail::changes);
}
void command::cycle(CommandContext& context, Arguments& arguments) {
    take_steps(context, arguments, Detail::cycles);
}

void command::next(CommandContext& context, Arguments& arguments) {
    std::int64_t count = read_count(arguments);
    if (!context.journal) return start_program(context);
    Stepper stepper(context);
    while (count-- > 0 && stepper.step_over()) {
    }
    stepper.finish();
}

}  // namespace ispra::simulator::debugger
