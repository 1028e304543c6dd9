// The commands for breakpoints and watchpoints.

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

using BreakpointKind = Breakpoint::Kind;

void add_breakpoint(CommandContext& context, Arguments& arguments, Breakpoint breakpoint) {
    if (arguments.keyword("if"))
        breakpoint.condition = Condition(arguments, context.names, context.options.typed_charset);
    arguments.finish();
    context.say("{}.", breakpoint_text(context, context.add(std::move(breakpoint))));
}

void break_before(CommandContext& context, Arguments& arguments, BreakpointKind kind) {
    Arguments ahead = arguments;
    const bool is_here = ahead.at_end() || context.names.read_keyword(ahead, "if");
    const Field place =
        is_here ? Field{.address = context.loaded().now().next()} : context.read_place(arguments);
    add_breakpoint(context, arguments, {kind, place.name, {place.address, place.address}});

    const auto lines = context.source.lines_at(place.address);
    if (lines.size() != 1 ||
        (lines[0]->kind == SymbolMap::Kind::instruction && lines[0]->first == place.address))
        return;
    context.say("The source has no instruction that starts there; 'watch' stops when a field changes.");
}

/// Those whose numbers are given, or all.
std::vector<int> read_numbers(CommandContext& context, Arguments& arguments) {
    std::vector<int> numbers;
    if (arguments.at_end()) {
        for (const Breakpoint& breakpoint : context.breakpoints.all()) numbers.push_back(breakpoint.number);
    }
    while (!arguments.at_end()) {
        const int column = arguments.column();
        const auto number = arguments.count();
        if (!number) arguments.expected("the number of a breakpoint");
        const Breakpoint* breakpoint = context.breakpoints.find(*number);
        if (breakpoint == nullptr)
            throw CommandError(column,
                               fmt::format("there is no breakpoint {}; 'info break' lists them", *number));
        numbers.push_back(breakpoint->number);
        arguments.mark(",");
    }
    return numbers;
}

}  // namespace

std::string breakpoint_text(const CommandContext& context, const Breakpoint& breakpoint) {
    std::string text = breakpoint.title();
    if (breakpoint.kind != BreakpointKind::watch) {
        text += " at " + context.source.describe(breakpoint.extent.first);
        if (const auto lines = context.source.lines_at(breakpoint.extent.first); lines.size() == 1)
            text += fmt::format(", line {}", lines.front()->number);
    } else {
        text += breakpoint.word_marks_only ? " on the word marks of " : " on ";
        text += breakpoint.extent.title(breakpoint.name, context.architecture());
    }
    const std::string& condition = breakpoint.condition.text();
    return printable(condition.empty() ? text : text + ", if " + condition);
}

void command::set_breakpoint(CommandContext& context, Arguments& arguments) {
    break_before(context, arguments, BreakpointKind::lasting);
}

void command::set_temporary_breakpoint(CommandContext& context, Arguments& arguments) {
    break_before(context, arguments, BreakpointKind::temporary);
}

void command::watch(CommandContext& context, Arguments& arguments) {
    const bool word_marks_only = context.names.read_keyword(arguments, "wordmark");
    const Token rest = Arguments(arguments).rest();
    Breakpoint watchpoint = context.watchpoint_on(context.names.read_field(arguments), word_marks_only);
    watchpoint.typed = rest.text.substr(0, arguments.column() - rest.column);
    add_breakpoint(context, arguments, std::move(watchpoint));
}

void command::remove(CommandContext& context, Arguments& arguments) {
    for (const int number : read_numbers(context, arguments)) context.breakpoints.remove(number);
}

void command::enable(CommandContext& context, Arguments& arguments) {
    for (const int number : read_numbers(context, arguments))
        context.breakpoints.find(number)->enabled = true;
}

void command::disable(CommandContext& context, Arguments& arguments) {
    for (const int number : read_numbers(context, arguments))
        context.breakpoints.find(number)->enabled = false;
}

void command::list_breakpoints(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    if (context.breakpoints.all().empty()) context.say("No breakpoints or watchpoints.");
    for (const Breakpoint& breakpoint : context.breakpoints.all()) {
        context.say("{}; hit {}{}.", breakpoint_text(context, breakpoint), counted(breakpoint.hits, "time"),
                    breakpoint.enabled ? "" : "; disabled");
    }
}

}  // namespace ispra::simulator::debugger
