#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

std::unique_ptr<CommandContext> reloaded_context(CommandContext& context) {
    if (!context.options.reload) throw CommandError(0, "there are no files to reload here");
    try {
        Reloaded reloaded = context.options.reload(context);
        return std::make_unique<CommandContext>(std::move(reloaded.target), reloaded.source,
                                                std::move(reloaded.options));
    } catch (const std::runtime_error& refusal) {
        throw CommandError(0, fmt::format("the old program stays in place: {}", refusal.what()));
    }
}

}  // namespace

void command::reload(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    context.successor = reloaded_context(context);
    CommandContext& next = *context.successor;
    const std::vector<Dropped> dropped = next.take_over_from(context);

    next.say("Reloaded. 'run' or 'start' begins again, from the first card and the start of each tape.");
    for (const Breakpoint& breakpoint : next.breakpoints.all())
        next.say("{}{}.", breakpoint_text(next, breakpoint), breakpoint.enabled ? "" : "; disabled");
    if (!next.displays().empty()) list_displays(next, arguments);
    for (const auto& [title, cause] : dropped) next.say("{} could not be kept: {}", title, printable(cause));
}

}  // namespace ispra::simulator::debugger
