#include "simulator/debugger/commands/context.hpp"

#include <ostream>

#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {

CommandContext::CommandContext(Machine& debugged, const SourceMap& its_source, DebuggerOptions given)
    : RunControl(
          debugged, its_source,
          {given.load, given.explain, given.is_interrupted, given.instruction_limit, given.typed_charset}),
      options(std::move(given)) {
    options.load = control_options().load;
    options.explain = control_options().explain;
    options.is_interrupted = control_options().is_interrupted;
}

void CommandContext::forget_ahead() {
    if (!journal || journal->ahead() == 0) return;
    say("Forgetting the {} recorded after this point.", counted(journal->ahead(), "step"));
    if (journal->devices_used_ahead())
        say("The devices do not go back: cards, paper and tapes stay where those steps left them.");
    RunControl::forget_ahead();
}

Field CommandContext::read_place(Arguments& arguments) {
    const auto typed = Arguments(arguments).location();
    Field place = RunControl::read_place(arguments);
    if (typed->kind == Location::Kind::address && !place.name.empty())
        say("No statement is at address {0}, so this is taken as line {0}; *{0} names the address.",
            typed->number);
    return place;
}

void CommandContext::say_position() {
    const State& now = loaded().now();
    say("=> {}", display.statement(cpu.storage, now.next(), now.loading));
    list_from.reset();
}

void CommandContext::write(std::string_view lines) const { *options.replies << lines; }

}  // namespace ispra::simulator::debugger
