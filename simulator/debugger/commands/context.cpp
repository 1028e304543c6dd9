#include "simulator/debugger/commands/context.hpp"

#include <ostream>

#include "common/text/strings.hpp"

namespace ispra::simulator::debugger {

CommandContext::CommandContext(std::unique_ptr<Target> debugged, const SourceMap& its_source,
                               DebuggerOptions given)
    : RunControl(std::move(debugged), its_source,
                 {given.load, given.explain, given.is_interrupted, given.instruction_limit,
                  given.typed_charset, given.after_halt, given.change_source}),
      options(std::move(given)) {
    options.load = control_options().load;
    options.explain = control_options().explain;
    options.is_interrupted = control_options().is_interrupted;
}

void CommandContext::require_command(std::string_view command) const {
    if (architecture().has_command(command)) return;
    throw CommandError(
        0, fmt::format("'{}' is a command for the 1401, and this is a {}", command, architecture().name()));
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
    say("=> {}", display.statement(storage(), now.next(), now.loading));
    list_from.reset();
}

void CommandContext::say_value(std::string_view typed, const Operand& variable, std::string_view prefix) {
    const auto* field = std::get_if<Field>(&variable);
    if (field == nullptr) {
        return say("{}{} = {}", prefix, printable(to_upper(typed)),
                   source.describe(view().registers.*std::get<AddressRegister>(variable)));
    }
    // The word marks on the second line must stay under their characters.
    std::string margin(prefix);
    const std::string lines = display.field(storage(), *field);
    for (std::size_t start = 0; start < lines.size(); margin.assign(prefix.size(), ' ')) {
        const std::size_t end = lines.find('\n', start) + 1;
        write(margin + lines.substr(start, end - start));
        start = end;
    }
}

void CommandContext::say_display(const Displayed& displayed) {
    say_value(displayed.typed, displayed.variable, fmt::format("{}: ", displayed.number));
}

void CommandContext::say_displays() {
    for (const Displayed& displayed : displays()) {
        const auto* field = std::get_if<Field>(&displayed.variable);
        if (field == nullptr || field->name.empty() || displayed.program == program()) say_display(displayed);
    }
}

void CommandContext::write(std::string_view lines) const { *options.replies << lines; }

}  // namespace ispra::simulator::debugger
